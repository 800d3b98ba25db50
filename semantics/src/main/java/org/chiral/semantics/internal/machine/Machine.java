package org.chiral.semantics.internal.machine;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.chiral.core.Command;
import org.chiral.core.Expression;
import org.chiral.core.Operator;
import org.chiral.core.Pattern;
import org.chiral.core.Polarity;
import org.chiral.core.Side;
import org.jspecify.annotations.Nullable;

/**
 * A cut evaluates its expression from left to right, and hands the value to its pattern. The machine is a loop over
 * {@link State}s, and uses no Java stack. Only reductions count as steps; finding the next one is free.
 */
public final class Machine {
    private static final int INTEGER_BITS = 1_000_000;

    /** Sees each step, and the state before it. */
    public interface Observer {
        Observer NONE = (rule, before) -> {};

        void step(String rule, State before);
    }

    private final long fuel;
    private final Observer observer;
    private final List<BigInteger> printed = new ArrayList<>();
    private long steps;

    public Machine(long fuel, Observer observer) {
        this.fuel = fuel;
        this.observer = observer;
    }

    public long steps() {
        return steps;
    }

    public List<BigInteger> printed() {
        return printed;
    }

    /** Runs a well-typed state until a value meets a {@link Consumer.Halt}, or throws {@link Stopped}. */
    public State.Meet run(State start) {
        State state = start;
        while (true) {
            if (state instanceof State.Meet meet) {
                if (meet.consumer() instanceof Consumer.Halt) {
                    return meet;
                }
                state = meet(meet);
            } else if (state instanceof State.Evaluate evaluate) {
                state = evaluate(evaluate);
            } else {
                state = start((State.Run) state);
            }
        }
    }

    private static State start(State.Run run) {
        Env env = run.env();
        if (run.command() instanceof Command.Cut cut) {
            return new State.Evaluate(cut.expression(), env, env.close(cut.pattern()));
        }
        Command.Primitive primitive = (Command.Primitive) run.command();
        return new State.Evaluate(primitive.operands().get(0), env, new Consumer.Operand(primitive, env, List.of()));
    }

    private State evaluate(State.Evaluate state) {
        Expression expression = state.expression();
        Env env = state.env();
        Consumer next = state.consumer();
        // ⟨μ⁺a. c | p⟩ → c[p/a]
        if (expression instanceof Expression.Mu mu) {
            step(mu.polarity().of("μ⁺", "μ̃⁻"), state);
            return new State.Run(mu.body(), env.with(mu.name(), next));
        }
        if (expression instanceof Expression.Pair pair) {
            return new State.Evaluate(pair.left(), env, new Consumer.Left(pair, env, next));
        }
        Expression inner = inner(expression);
        return inner == null
                ? new State.Meet(value(expression, env), next)
                : new State.Evaluate(inner, env, new Consumer.Around(expression, env, next));
    }

    private static @Nullable Expression inner(Expression form) {
        if (form instanceof Expression.Injection injection) {
            return injection.body();
        }
        if (form instanceof Expression.Negation negation) {
            return negation.body();
        }
        return form instanceof Expression.Witness witness ? witness.body() : null;
    }

    private static Value value(Expression expression, Env env) {
        if (expression instanceof Expression.Variable variable) {
            return env.value(variable.name());
        }
        if (expression instanceof Expression.Shift shift) {
            return new Value.Shift(shift.polarity(), env.close(shift.body()));
        }
        if (expression instanceof Expression.Literal literal) {
            return new Value.Int(literal.value());
        }
        return expression instanceof Expression.Adjoint adjoint
                ? new Value.Adjoint(adjoint, env)
                : new Value.Unit(((Expression.Unit) expression).polarity());
    }

    static Value around(Consumer.Around frame, Value body) {
        if (frame.form() instanceof Expression.Injection injection) {
            return new Value.Injection(injection.polarity(), injection.side(), body);
        }
        return frame.form() instanceof Expression.Witness witness
                ? new Value.Witness(
                        witness.polarity(),
                        new Env.Closed(witness.argument(), frame.env().types()),
                        body)
                : new Value.Negation(((Expression.Negation) frame.form()).polarity(), body);
    }

    private State meet(State.Meet state) {
        Consumer consumer = state.consumer();
        if (consumer instanceof Consumer.Code code) {
            return match(state, code);
        }
        if (consumer instanceof Consumer.Left left) {
            Consumer right = new Consumer.Right(left.pair().polarity(), state.value(), left.next());
            return new State.Evaluate(left.pair().right(), left.env(), right);
        }
        if (consumer instanceof Consumer.Right right) {
            return new State.Meet(new Value.Pair(right.polarity(), right.left(), state.value()), right.next());
        }
        return consumer instanceof Consumer.Around frame
                ? new State.Meet(around(frame, state.value()), frame.next())
                : operate(state, (Consumer.Operand) consumer);
    }

    /** The β-rule of each connective. The checker has seen to it that the value has the pattern's shape. */
    private State match(State.Meet state, Consumer.Code code) {
        Pattern pattern = code.pattern();
        Env env = code.env();
        Value value = state.value();
        if (pattern instanceof Pattern.Mu mu) {
            step(mu.polarity().of("μ̃⁺", "μ⁻"), state);
            return new State.Run(mu.body(), env.with(mu.name(), value));
        }
        if (pattern instanceof Pattern.Shift shift && value instanceof Value.Shift closure) {
            step(shift.polarity().of("β↓", "β↑"), state);
            return new State.Run(shift.body(), env.with(shift.name(), closure.body()));
        }
        if (pattern instanceof Pattern.Pair pair && value instanceof Value.Pair parts) {
            step(pair.polarity().of("β⊗", "β⅋"), state);
            return new State.Run(
                    pair.body(), env.with(pair.left(), parts.left()).with(pair.right(), parts.right()));
        }
        if (pattern instanceof Pattern.Negation negation && value instanceof Value.Negation negated) {
            step(negation.polarity().of("β∼", "β¬"), state);
            return new State.Run(negation.body(), env.with(negation.name(), negated.body()));
        }
        if (pattern instanceof Pattern.Branches branches && value instanceof Value.Injection injection) {
            step(branches.polarity().of("β+", "β×"), state);
            Side side = injection.side();
            return new State.Run(
                    side.of(branches.ifLeft(), branches.ifRight()),
                    env.with(side.of(branches.left(), branches.right()), injection.body()));
        }
        if (pattern instanceof Pattern.Unit unit && value instanceof Value.Unit) {
            step(unit.polarity().of("βI", "β⊥"), state);
            return new State.Run(unit.body(), env);
        }
        if (pattern instanceof Pattern.Quantifier quantifier && value instanceof Value.Witness witness) {
            step(quantifier.polarity().of("β∃", "β∀"), state);
            return new State.Run(
                    quantifier.body(),
                    env.with(quantifier.variable(), witness.type()).with(quantifier.name(), witness.body()));
        }
        // ⟨comatch { c ⇒ ⇑x } | ⇑(e :: A)⟩ → ⟨e | μ̃⁺x. c⟩
        if (pattern instanceof Pattern.Adjoint box && value instanceof Value.Adjoint opener) {
            step(box.polarity().of("β⇓", "β⇑"), state);
            Expression.Adjoint open = opener.code();
            Pattern binder = new Pattern.Mu(open.origin(), box.polarity().opposite(), open.name(), open.body());
            return new State.Evaluate(box.body(), env, new Consumer.Code(binder, opener.env()));
        }
        if (pattern instanceof Pattern.Fix fix) {
            step("fix", state);
            return new State.Meet(value, env.with(fix.name(), code).close(fix.body()));
        }
        throw new IllegalStateException("a well-typed command is stuck");
    }

    private State operate(State.Meet state, Consumer.Operand frame) {
        Command.Primitive primitive = frame.primitive();
        Operator operator = primitive.operator();
        BigInteger last = ((Value.Int) state.value()).value();
        if (frame.done().size() + 1 < operator.arity()) {
            Consumer second = new Consumer.Operand(primitive, frame.env(), List.of(last));
            return new State.Evaluate(primitive.operands().get(1), frame.env(), second);
        }
        step(operator.symbol(), state);
        BigInteger first = frame.done().isEmpty() ? last : frame.done().get(0);
        Value result = switch (operator) {
            case ADD -> integer(first.add(last));
            case SUBTRACT -> integer(first.subtract(last));
            case MULTIPLY -> integer(first.multiply(last));
            case EQUAL -> truth(first.equals(last));
            case LESS -> truth(first.compareTo(last) < 0);
            case PRINT -> {
                printed.add(last);
                yield state.value();
            }
        };
        return new State.Meet(result, frame.env().close(primitive.result()));
    }

    private static Value integer(BigInteger value) {
        if (value.bitLength() > INTEGER_BITS) {
            throw new Stopped(false);
        }
        return new Value.Int(value);
    }

    private static Value truth(boolean holds) {
        return new Value.Injection(
                Polarity.POSITIVE, holds ? Side.LEFT : Side.RIGHT, new Value.Unit(Polarity.POSITIVE));
    }

    private void step(String rule, State before) {
        if (steps >= fuel) {
            throw new Stopped(true);
        }
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("interrupted");
        }
        steps++;
        observer.step(rule, before);
    }
}
