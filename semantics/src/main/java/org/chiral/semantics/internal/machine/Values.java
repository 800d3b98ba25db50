package org.chiral.semantics.internal.machine;

import org.chiral.core.Atom;
import org.chiral.core.Expression;
import org.jspecify.annotations.Nullable;

/** The value of an expression that takes no step. */
final class Values {
    private static final int DEEPEST = 4;

    private final Captures captures;

    Values(Captures captures) {
        this.captures = captures;
    }

    /** Null if there is a μ to run, or if the expression is deep: the machine then takes it apart, on the heap. */
    @Nullable
    Value of(Expression expression, Env env) {
        return of(expression, env, 0);
    }

    private @Nullable Value of(Expression expression, Env env, int depth) {
        if (expression instanceof Expression.Variable variable) {
            return env.value(variable.name());
        }
        if (expression instanceof Expression.Mu || depth > DEEPEST) {
            return null;
        }
        if (expression instanceof Expression.Shift shift) {
            return new Value.Shift(shift.polarity(), captures.close(shift.body(), env));
        }
        if (expression instanceof Expression.Literal literal) {
            return Value.Int.of(literal.value());
        }
        if (expression instanceof Expression.Pair pair) {
            Value left = of(pair.left(), env, depth + 1);
            Value right = left == null ? null : of(pair.right(), env, depth + 1);
            return left == null || right == null ? null : new Value.Pair(pair.polarity(), left, right);
        }
        Expression inner = inner(expression);
        if (inner != null) {
            Value body = of(inner, env, depth + 1);
            return body == null ? null : around(expression, env.types(), body);
        }
        return expression instanceof Expression.Adjoint adjoint
                ? new Value.Adjoint(adjoint, captures.of(adjoint, env))
                : new Value.Unit(((Expression.Unit) expression).polarity());
    }

    /** The body of an injection, a tag, a negation or a witness. */
    static @Nullable Expression inner(Expression form) {
        if (form instanceof Expression.Injection injection) {
            return injection.body();
        }
        if (form instanceof Expression.Tagged tagged) {
            return tagged.body();
        }
        if (form instanceof Expression.Negation negation) {
            return negation.body();
        }
        return form instanceof Expression.Witness witness ? witness.body() : null;
    }

    /** Such a form, once its body has a value. */
    static Value around(Expression form, Table<Atom, Env.Closed> types, Value body) {
        if (form instanceof Expression.Injection injection) {
            return new Value.Injection(injection.polarity(), injection.side(), body);
        }
        if (form instanceof Expression.Tagged tagged) {
            return new Value.Tagged(tagged.tag(), body);
        }
        return form instanceof Expression.Witness witness
                ? new Value.Witness(witness.polarity(), new Env.Closed(witness.argument(), types), body)
                : new Value.Negation(((Expression.Negation) form).polarity(), body);
    }
}
