package org.chiral.internal.rules;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.chiral.core.Atom;
import org.chiral.core.Command;
import org.chiral.core.Connective;
import org.chiral.core.Name;
import org.chiral.core.Node;
import org.chiral.core.Operator;
import org.chiral.core.Pattern;
import org.chiral.core.Polarity;
import org.chiral.core.Quantified;
import org.chiral.core.Type;
import org.chiral.core.internal.CoreForm;
import org.chiral.core.internal.CoreParts;

/**
 * The core's rules, run on {@link SymbolicTypes}. It is given only equations that the real checker has passed, so it
 * finds no errors: it finds what the checker would ask of the types.
 */
final class SymbolicChecker {
    /** What happens when the name that stands for a subterm is checked, or synthesises. */
    final Map<Name, Consumer<Type>> checkedSubterms = new HashMap<>();

    final Map<Name, Supplier<Type>> synthesisingSubterms = new HashMap<>();

    private final SymbolicTypes types;
    private final Map<Name, Type> x = new HashMap<>();
    private Map<Name, Type> sigma = new HashMap<>();

    SymbolicChecker(SymbolicTypes types) {
        this.types = types;
    }

    /** {@code X ⇐ A ∋ e ⇐ Σ}. */
    void check(Node expression, Type type) {
        CoreParts e = CoreParts.of(expression);
        Polarity sign = e.polarity();
        switch (e.form()) {
            case EXPRESSION_NAME ->
                checkedSubterms
                        .getOrDefault(e.name(), demand -> demand(e.name(), demand))
                        .accept(type);
            case EXPRESSION_MU -> given(e.name(), type, e.body());
            case UNIT -> types.withHead(type, Connective.UNIT);
            case LITERAL -> types.withHead(type, Connective.INT);
            case PAIR -> {
                check(e.body(), types.part(type, Connective.TENSOR, sign, 0));
                check(e.subterms().get(1), types.part(type, Connective.TENSOR, sign, 1));
            }
            case LEFT, RIGHT ->
                check(e.body(), types.part(type, Connective.SUM, sign, e.form() == CoreForm.LEFT ? 0 : 1));
            case NEGATION -> check(e.body(), types.part(type, Connective.NEGATION, sign, 0));
            case SHIFT -> types.fit(Type.shift(synthesise(e.body())), type);
            case MATCH_ADJOINT -> types.fit(Type.adjoint(demanded(e.name(), sign.opposite(), e.body())), type);
            case WITNESS ->
                check(
                        e.body(),
                        types.withHead(type, Connective.QUANTIFIER) instanceof Quantified quantified
                                ? types.instance(quantified, written(e))
                                : Type.top(sign));
            case TAGGED -> {
                Type declared = types.withHead(type, Connective.DECLARED);
                check(e.body(), declared.is(Connective.TOP) ? declared : payload(declared.part(0)));
            }
            default -> throw new IllegalArgumentException(e.form() + " is not an expression");
        }
    }

    /** {@code X ⇐ p ∈ A ⇐ Σ}. */
    Type synthesise(Node pattern) {
        CoreParts p = CoreParts.of(pattern);
        Polarity sign = p.polarity();
        return switch (p.form()) {
            case PATTERN_NAME ->
                synthesisingSubterms
                        .getOrDefault(p.name(), () -> lookUp(p.name()))
                        .get();
            case PATTERN_MU -> demanded(p.name(), sign, p.body());
            case MATCH_UNIT -> {
                run(p.body());
                yield Type.unit(sign);
            }
            case MATCH_PAIR -> {
                Type left = demanded(p.name(), sign, p.body());
                yield Type.tensor(left, close(p.names().get(1), sign));
            }
            case MATCH_EMPTY -> Type.zero(sign);
            case MATCH_SUM ->
                Type.sum(
                        demanded(p.name(), sign, p.body()),
                        demanded(p.names().get(1), sign, p.subterms().get(1)));
            case MATCH_NEGATION -> Type.negation(demanded(p.name(), sign.opposite(), p.body()));
            case MATCH_SHIFT -> {
                given(p.name(), written(p), p.body());
                yield Type.shift(written(p));
            }
            case ADJOINT -> {
                check(p.body(), written(p));
                yield Type.adjoint(written(p));
            }
            case MATCH_QUANTIFIER -> new Quantified((Atom) written(p), demanded(p.name(), sign, p.body()));
            case FIX -> {
                give(p.name(), written(p));
                types.fit(written(p), synthesise(p.body()));
                yield written(p);
            }
            case MATCH_TAGS -> cases((Pattern.Cases) pattern);
            default -> throw new IllegalArgumentException(p.form() + " is not a pattern");
        };
    }

    /** The one branch stands for each. */
    private Type cases(Pattern.Cases cases) {
        Map<Name, Type> outer = sigma;
        int mark = types.meanings.size();
        sigma = new LinkedHashMap<>();
        Pattern.Case branch = cases.branches().get(0);
        Type demand = demanded(branch.name(), cases.polarity(), branch.body());
        Map<Name, Type> inner = sigma;
        sigma = outer;
        inner.forEach((name, type) -> demand(name, types.mergeAll(type, mark, true)));
        Type arguments = cases.arguments().isEmpty()
                ? types.arguments()
                : cases.arguments().get(0);
        if (cases.arguments().isEmpty()) {
            types.matched.add(types.declared().whole(arguments));
        }
        types.fit(payload(arguments), demand);
        return cases.definition().apply(List.of(arguments));
    }

    private Type payload(Type arguments) {
        return types.declared().equation().payload(types.payload(arguments));
    }

    /** {@code X ⇌ c ⇌ Σ}. */
    private void run(Node command) {
        if (command instanceof Command.Cut cut) {
            check(cut.expression(), synthesise(cut.pattern()));
        } else if (command instanceof Command.Primitive primitive) {
            Type unit = Type.unit(Polarity.POSITIVE);
            Operator operator = primitive.operator();
            Type result = operator == Operator.SPLIT
                    ? Type.sum(unit, Type.INT)
                    : operator.isTest() ? Type.sum(unit, unit) : Type.INT;
            types.fit(result, synthesise(primitive.result()));
            primitive.operands().forEach(operand -> check(operand, Type.INT));
        }
    }

    private static Type written(CoreParts node) {
        return Objects.requireNonNull(node.type());
    }

    private void given(Name name, Type type, Node command) {
        give(name, type);
        run(command);
    }

    private Type demanded(Name name, Polarity polarity, Node command) {
        run(command);
        return close(name, polarity);
    }

    /** Each binder has a name of its own, so nothing is shadowed. */
    void give(Name name, Type type) {
        x.put(name, type);
    }

    Type lookUp(Name name) {
        return Objects.requireNonNull(x.get(name));
    }

    void demand(Name name, Type type) {
        sigma.merge(name, type, (earlier, later) -> types.merge(earlier, later, true));
    }

    /** The merged demands on a name in Σ, whose scope ends. */
    Type close(Name name, Polarity polarity) {
        Type demand = sigma.remove(name);
        return demand == null ? Type.top(polarity) : demand;
    }
}
