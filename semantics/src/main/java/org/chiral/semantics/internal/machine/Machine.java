package org.chiral.semantics.internal.machine;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.chiral.core.Command;
import org.chiral.core.Expression;
import org.chiral.core.Name;
import org.chiral.core.Node;
import org.chiral.core.Operator;
import org.chiral.core.Origin;
import org.chiral.core.Pattern;
import org.chiral.core.Side;

/**
 * A cut evaluates its expression from left to right, and hands the value to its pattern. The machine is a loop over
 * {@link State}s, and uses no Java stack. Only reductions count as steps; finding the next one is free.
 */
public final class Machine implements Evaluator {
    /** The origin of code that is no part of the program. Its steps are neither counted nor seen. */
    public static final Origin SILENT = () -> 0;

    /** Silent code that goes on for longer is out of fuel. */
    public static final int SILENT_IN_A_ROW = 1_000_000;

    /** A value has reached an output. */
    public record Halted(Name output, Value value) {
        /** The cut at which the machine stopped, unless it has too many nodes. */
        public Optional<Command> command(int limit) {
            return ReadBack.of(new State.Meet(value, new Consumer.Halt(output)), limit);
        }
    }

    /** Sees each step, and the state before it. */
    public interface Observer {
        Observer NONE = (rule, before) -> {};

        void step(String rule, State before);
    }

    private final long fuel;
    private final Observer observer;
    private final List<BigInteger> printed = new ArrayList<>();
    private final Captures captures = new Captures();
    private final Values values = new Values(captures);
    private long steps;
    private int silent;

    public Machine(long fuel, Observer observer) {
        this.fuel = fuel;
        this.observer = observer;
    }

    @Override
    public long steps() {
        return steps;
    }

    @Override
    public List<BigInteger> printed() {
        return printed;
    }

    @Override
    public Halted run(Command command, Map<Name, Value> inputs, List<Name> outputs) {
        Env env = Env.EMPTY;
        for (Map.Entry<Name, Value> input : inputs.entrySet()) {
            env = env.with(input.getKey(), input.getValue());
        }
        for (Name output : outputs) {
            env = env.with(output, new Consumer.Halt(output));
        }
        silent = 0;
        State state = new State.Run(command, env);
        while (true) {
            if (state instanceof State.Meet meet) {
                if (meet.consumer() instanceof Consumer.Halt halt) {
                    return new Halted(halt.name(), meet.value());
                }
                state = meet(meet);
            } else if (state instanceof State.Evaluate evaluate) {
                state = evaluate(evaluate);
            } else {
                state = start((State.Run) state);
            }
        }
    }

    private State start(State.Run run) {
        Env env = run.env();
        if (run.command() instanceof Command.Cut cut) {
            Value value = values.of(cut.expression(), env);
            return value == null
                    ? new State.Evaluate(cut.expression(), env, captures.close(cut.pattern(), env))
                    : new State.Meet(value, env.close(cut.pattern()));
        }
        Command.Primitive primitive = (Command.Primitive) run.command();
        Operator operator = primitive.operator();
        Expression first = primitive.operands().get(0);
        Consumer result = captures.close(primitive.result(), env);
        if (operator.arity() == 1) {
            return enter(first, env, new Consumer.LastOperand(operator, null, result));
        }
        Expression second = primitive.operands().get(1);
        return values.of(first, env) instanceof Value.Int integer
                ? enter(second, env, new Consumer.LastOperand(operator, integer, result))
                : new State.Evaluate(
                        first, env, new Consumer.FirstOperand(operator, second, captures.of(second, env), result));
    }

    /** An expression that takes no step meets its consumer at once. */
    private State enter(Expression expression, Env env, Consumer next) {
        Value value = values.of(expression, env);
        return value == null ? new State.Evaluate(expression, env, next) : new State.Meet(value, next);
    }

    private State evaluate(State.Evaluate state) {
        Expression expression = state.expression();
        Env env = state.env();
        Consumer next = state.consumer();
        // ⟨μ⁺a. c | p⟩ → c[p/a]
        if (expression instanceof Expression.Mu mu) {
            step(mu, mu.polarity().of("μ⁺", "μ̃⁻"), state);
            return new State.Run(mu.body(), env.with(mu.name(), next));
        }
        if (expression instanceof Expression.Pair pair) {
            Value left = values.of(pair.left(), env);
            return left == null
                    ? new State.Evaluate(
                            pair.left(),
                            env,
                            new Consumer.Left(pair.polarity(), pair.right(), captures.of(pair.right(), env), next))
                    : enter(pair.right(), env, new Consumer.Right(pair.polarity(), left, next));
        }
        Expression inner = Values.inner(expression);
        return inner == null
                ? enter(expression, env, next)
                : enter(inner, env, new Consumer.Around(expression, env.types(), next));
    }

    private State meet(State.Meet state) {
        Consumer consumer = state.consumer();
        if (consumer instanceof Consumer.Code code) {
            return match(state, code);
        }
        if (consumer instanceof Consumer.Left left) {
            Consumer right = new Consumer.Right(left.polarity(), state.value(), left.next());
            return enter(left.right(), left.env(), right);
        }
        if (consumer instanceof Consumer.Right right) {
            return new State.Meet(new Value.Pair(right.polarity(), right.left(), state.value()), right.next());
        }
        if (consumer instanceof Consumer.FirstOperand frame) {
            Consumer last = new Consumer.LastOperand(frame.operator(), (Value.Int) state.value(), frame.next());
            return enter(frame.second(), frame.env(), last);
        }
        return consumer instanceof Consumer.Around frame
                ? new State.Meet(Values.around(frame.form(), frame.types(), state.value()), frame.next())
                : operate(state, (Consumer.LastOperand) consumer);
    }

    /** The β-rule of each connective. The checker has seen to it that the value has the pattern's shape. */
    private State match(State.Meet state, Consumer.Code code) {
        Pattern pattern = code.pattern();
        Env env = code.env();
        Value value = state.value();
        if (pattern instanceof Pattern.Mu mu) {
            step(mu, mu.polarity().of("μ̃⁺", "μ⁻"), state);
            return new State.Run(mu.body(), env.with(mu.name(), value));
        }
        if (pattern instanceof Pattern.Shift shift && value instanceof Value.Shift closure) {
            step(shift, shift.polarity().of("β↓", "β↑"), state);
            return new State.Run(shift.body(), env.with(shift.name(), closure.body()));
        }
        if (pattern instanceof Pattern.Pair pair && value instanceof Value.Pair parts) {
            step(pair, pair.polarity().of("β⊗", "β⅋"), state);
            return new State.Run(
                    pair.body(), env.with(pair.left(), parts.left()).with(pair.right(), parts.right()));
        }
        if (pattern instanceof Pattern.Negation negation && value instanceof Value.Negation negated) {
            step(negation, negation.polarity().of("β∼", "β¬"), state);
            return new State.Run(negation.body(), env.with(negation.name(), negated.body()));
        }
        if (pattern instanceof Pattern.Branches branches && value instanceof Value.Injection injection) {
            step(branches, branches.polarity().of("β+", "β×"), state);
            Side side = injection.side();
            return new State.Run(
                    side.of(branches.ifLeft(), branches.ifRight()),
                    env.with(side.of(branches.left(), branches.right()), injection.body()));
        }
        if (pattern instanceof Pattern.Cases cases && value instanceof Value.Tagged tagged) {
            step(cases, cases.polarity().of("βdata", "βcodata"), state);
            Pattern.Case branch = cases.branch(tagged.tag());
            return new State.Run(branch.body(), env.with(branch.name(), tagged.body()));
        }
        if (pattern instanceof Pattern.Unit unit && value instanceof Value.Unit) {
            step(unit, unit.polarity().of("βI", "β⊥"), state);
            return new State.Run(unit.body(), env);
        }
        if (pattern instanceof Pattern.Quantifier quantifier && value instanceof Value.Witness witness) {
            step(quantifier, quantifier.polarity().of("β∃", "β∀"), state);
            return new State.Run(
                    quantifier.body(),
                    env.with(quantifier.variable(), witness.type()).with(quantifier.name(), witness.body()));
        }
        // ⟨comatch { c ⇒ ⇑x } | ⇑(e :: A)⟩ → ⟨e | μ̃⁺x. c⟩
        if (pattern instanceof Pattern.Adjoint box && value instanceof Value.Adjoint opener) {
            step(box, box.polarity().of("β⇓", "β⇑"), state);
            Expression.Adjoint open = opener.code();
            Pattern binder = new Pattern.Mu(open.origin(), box.polarity().opposite(), open.name(), open.body());
            return new State.Evaluate(box.body(), env, new Consumer.Code(binder, opener.env()));
        }
        if (pattern instanceof Pattern.Fix fix) {
            step(fix, "fix", state);
            return new State.Meet(value, env.with(fix.name(), code).close(fix.body()));
        }
        throw new IllegalStateException("a well-typed command is stuck");
    }

    private State operate(State.Meet state, Consumer.LastOperand frame) {
        Operator operator = frame.operator();
        step(operator.symbol(), state);
        Value.Int last = (Value.Int) state.value();
        if (operator == Operator.PRINT) {
            printed.add(last.value());
        }
        return new State.Meet(
                Arithmetic.apply(operator, Objects.requireNonNullElse(frame.first(), last), last), frame.next());
    }

    private void step(Node redex, String rule, State before) {
        if (redex.origin() != SILENT) {
            step(rule, before);
        } else if (++silent > SILENT_IN_A_ROW) {
            throw new Stopped(Stopped.Limit.FUEL);
        }
    }

    private void step(String rule, State before) {
        silent = 0;
        if (steps >= fuel) {
            throw new Stopped(Stopped.Limit.FUEL);
        }
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("interrupted");
        }
        steps++;
        observer.step(rule, before);
    }
}
