package org.chiral.semantics.internal.machine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.chiral.core.Atom;
import org.chiral.core.Command;
import org.chiral.core.Expression;
import org.chiral.core.Name;
import org.chiral.core.Origin;
import org.chiral.core.Pattern;
import org.chiral.core.Polarity;
import org.chiral.core.Quantified;
import org.chiral.core.Type;

/** Reads a state back as the core command that it stands for, by carrying out its substitutions. */
public final class ReadBack {
    private static final Origin AT = Origin.NONE;

    private int room;

    /** Unwinds the reading of a state that is too large. */
    private static final class TooLarge extends RuntimeException {
        private static final long serialVersionUID = 1L;

        TooLarge() {
            super(null, null, false, false);
        }
    }

    private ReadBack(int room) {
        this.room = room;
    }

    /** Empty if the command has more nodes than the limit: substitution undoes the sharing in a state. */
    public static Optional<Command> of(State state, int limit) {
        try {
            return Optional.of(new ReadBack(limit).state(state));
        } catch (TooLarge e) {
            return Optional.empty();
        }
    }

    private void count() {
        if (--room < 0) {
            throw new TooLarge();
        }
    }

    private Command state(State state) {
        if (state instanceof State.Run run) {
            return command(run.command(), run.env());
        }
        if (state instanceof State.Evaluate evaluate) {
            return new Command.Cut(
                    AT, evaluate.expression().accept(new Terms(evaluate.env())), consumer(evaluate.consumer()));
        }
        State.Meet meet = (State.Meet) state;
        return plug(meet.value(), meet.consumer());
    }

    private Command plug(Value value, Consumer consumer) {
        count();
        if (consumer instanceof Consumer.Left left) {
            Expression right = left.right().accept(new Terms(left.env()));
            return new Command.Cut(
                    AT, new Expression.Pair(AT, left.polarity(), value(value), right), consumer(left.next()));
        }
        if (consumer instanceof Consumer.Right right) {
            return plug(new Value.Pair(right.polarity(), right.left(), value), right.next());
        }
        if (consumer instanceof Consumer.Around frame) {
            return plug(Values.around(frame.form(), frame.types(), value), frame.next());
        }
        if (consumer instanceof Consumer.FirstOperand frame) {
            List<Expression> operands = List.of(value(value), frame.second().accept(new Terms(frame.env())));
            return new Command.Primitive(AT, frame.operator(), operands, consumer(frame.next()));
        }
        if (consumer instanceof Consumer.LastOperand frame) {
            Value first = frame.first();
            List<Expression> operands = first == null ? List.of(value(value)) : List.of(value(first), value(value));
            return new Command.Primitive(AT, frame.operator(), operands, consumer(frame.next()));
        }
        return new Command.Cut(AT, value(value), consumer(consumer));
    }

    /** The rest of an expression is the pattern {@code μ̃x. c}, with x in the place of □. */
    private Pattern consumer(Consumer consumer) {
        count();
        if (consumer instanceof Consumer.Code code) {
            return new Terms(code.env()).pattern(code.pattern());
        }
        if (consumer instanceof Consumer.Halt halt) {
            return new Pattern.Variable(AT, halt.name());
        }
        Name x = Name.generated("x", AT);
        return new Pattern.Mu(AT, holePolarity(consumer), x, plug(new Value.Renamed(x), consumer));
    }

    private static Polarity holePolarity(Consumer frame) {
        if (frame instanceof Consumer.Left left) {
            return left.polarity();
        }
        if (frame instanceof Consumer.Around around) {
            if (around.form() instanceof Expression.Negation negation) {
                return negation.polarity().opposite();
            }
            if (around.form() instanceof Expression.Tagged tagged) {
                return tagged.polarity();
            }
            return around.form() instanceof Expression.Injection injection
                    ? injection.polarity()
                    : ((Expression.Witness) around.form()).polarity();
        }
        return frame instanceof Consumer.Right right ? right.polarity() : Polarity.POSITIVE;
    }

    private Expression value(Value value) {
        count();
        if (value instanceof Value.Pair pair) {
            return new Expression.Pair(AT, pair.polarity(), value(pair.left()), value(pair.right()));
        }
        if (value instanceof Value.Injection injection) {
            return new Expression.Injection(AT, injection.polarity(), injection.side(), value(injection.body()));
        }
        if (value instanceof Value.Tagged tagged) {
            return new Expression.Tagged(AT, tagged.tag(), value(tagged.body()));
        }
        if (value instanceof Value.Negation negation) {
            return new Expression.Negation(AT, negation.polarity(), value(negation.body()));
        }
        if (value instanceof Value.Shift shift) {
            return new Expression.Shift(AT, shift.polarity(), consumer(shift.body()));
        }
        if (value instanceof Value.Witness witness) {
            return new Expression.Witness(
                    AT,
                    witness.polarity(),
                    type(witness.type().type(), witness.type().types()),
                    value(witness.body()));
        }
        if (value instanceof Value.Adjoint adjoint) {
            return new Terms(adjoint.env()).adjoint(adjoint.code());
        }
        if (value instanceof Value.Int integer) {
            return new Expression.Literal(AT, integer.value());
        }
        return value instanceof Value.Unit unit
                ? new Expression.Unit(AT, unit.polarity())
                : new Expression.Variable(AT, ((Value.Renamed) value).name());
    }

    private Type type(Type type, Table<Atom, Env.Closed> types) {
        count();
        if (type instanceof Atom atom) {
            Env.Closed image = types.get(atom);
            return image == null ? atom : type(image.type(), image.types());
        }
        if (type instanceof Quantified quantified) {
            Atom fresh = quantified.variable().fresh();
            return new Quantified(fresh, type(quantified.instantiate(fresh), types));
        }
        return type.withParts(types(type.parts(), types));
    }

    private List<Type> types(List<Type> all, Table<Atom, Env.Closed> types) {
        return all.stream().map(type -> type(type, types)).toList();
    }

    private Command command(Command command, Env env) {
        count();
        Terms terms = new Terms(env);
        if (command instanceof Command.Cut cut) {
            return new Command.Cut(AT, cut.expression().accept(terms), terms.pattern(cut.pattern()));
        }
        Command.Primitive primitive = (Command.Primitive) command;
        List<Expression> operands = primitive.operands().stream()
                .map(operand -> operand.accept(terms))
                .toList();
        return new Command.Primitive(AT, primitive.operator(), operands, terms.pattern(primitive.result()));
    }

    private static Name copy(Name name) {
        return name.isGenerated() ? Name.generated(name.text(), AT) : Name.written(name.text(), AT);
    }

    /** Substitutes an environment into code. Each binder gets a new name, since a closure may be read twice. */
    private final class Terms implements Expression.Visitor<Expression>, Pattern.Visitor<Pattern> {
        private final Env env;

        Terms(Env env) {
            this.env = env;
        }

        Pattern pattern(Pattern pattern) {
            return pattern.accept((Pattern.Visitor<Pattern>) this);
        }

        private Command inSigma(Name old, Name fresh, Command body) {
            return command(body, env.with(old, new Value.Renamed(fresh)));
        }

        private Command inX(Name old, Name fresh, Command body) {
            return command(body, env.with(old, new Consumer.Halt(fresh)));
        }

        @Override
        public Expression variable(Expression.Variable variable) {
            return value(env.value(variable.name()));
        }

        @Override
        public Pattern variable(Pattern.Variable variable) {
            return consumer(env.close(variable));
        }

        @Override
        public Expression mu(Expression.Mu mu) {
            Name name = copy(mu.name());
            return new Expression.Mu(AT, mu.polarity(), name, inX(mu.name(), name, mu.body()));
        }

        @Override
        public Pattern mu(Pattern.Mu mu) {
            Name name = copy(mu.name());
            return new Pattern.Mu(AT, mu.polarity(), name, inSigma(mu.name(), name, mu.body()));
        }

        @Override
        public Expression unit(Expression.Unit unit) {
            return unit;
        }

        @Override
        public Pattern unit(Pattern.Unit unit) {
            return new Pattern.Unit(AT, unit.polarity(), command(unit.body(), env));
        }

        @Override
        public Expression pair(Expression.Pair pair) {
            return new Expression.Pair(
                    AT, pair.polarity(), pair.left().accept(this), pair.right().accept(this));
        }

        @Override
        public Pattern pair(Pattern.Pair pair) {
            Name left = copy(pair.left());
            Name right = copy(pair.right());
            Terms inner = new Terms(env.with(pair.left(), new Value.Renamed(left)));
            return new Pattern.Pair(AT, pair.polarity(), left, right, inner.inSigma(pair.right(), right, pair.body()));
        }

        @Override
        public Expression injection(Expression.Injection injection) {
            return new Expression.Injection(
                    AT, injection.polarity(), injection.side(), injection.body().accept(this));
        }

        @Override
        public Pattern empty(Pattern.Empty empty) {
            return empty;
        }

        @Override
        public Pattern branches(Pattern.Branches branches) {
            Name left = copy(branches.left());
            Name right = copy(branches.right());
            return new Pattern.Branches(
                    AT,
                    branches.polarity(),
                    left,
                    inSigma(branches.left(), left, branches.ifLeft()),
                    right,
                    inSigma(branches.right(), right, branches.ifRight()));
        }

        @Override
        public Expression tagged(Expression.Tagged tagged) {
            return new Expression.Tagged(AT, tagged.tag(), tagged.body().accept(this));
        }

        @Override
        public Pattern cases(Pattern.Cases cases) {
            List<Pattern.Case> branches = new ArrayList<>();
            for (Pattern.Case branch : cases.branches()) {
                Name name = copy(branch.name());
                branches.add(new Pattern.Case(branch.tag(), name, inSigma(branch.name(), name, branch.body())));
            }
            return new Pattern.Cases(AT, cases.definition(), types(cases.arguments(), env.types()), branches);
        }

        @Override
        public Expression negation(Expression.Negation negation) {
            return new Expression.Negation(
                    AT, negation.polarity(), negation.body().accept(this));
        }

        @Override
        public Pattern negation(Pattern.Negation negation) {
            Name name = copy(negation.name());
            return new Pattern.Negation(AT, negation.polarity(), name, inSigma(negation.name(), name, negation.body()));
        }

        @Override
        public Expression shift(Expression.Shift shift) {
            return new Expression.Shift(AT, shift.polarity(), pattern(shift.body()));
        }

        @Override
        public Pattern shift(Pattern.Shift shift) {
            Name name = copy(shift.name());
            return new Pattern.Shift(
                    AT,
                    shift.polarity(),
                    name,
                    type(shift.annotation(), env.types()),
                    inX(shift.name(), name, shift.body()));
        }

        @Override
        public Expression adjoint(Expression.Adjoint adjoint) {
            Name name = copy(adjoint.name());
            return new Expression.Adjoint(AT, adjoint.polarity(), name, inSigma(adjoint.name(), name, adjoint.body()));
        }

        @Override
        public Pattern adjoint(Pattern.Adjoint adjoint) {
            return new Pattern.Adjoint(
                    AT, adjoint.polarity(), adjoint.body().accept(this), type(adjoint.annotation(), env.types()));
        }

        @Override
        public Expression witness(Expression.Witness witness) {
            return new Expression.Witness(
                    AT,
                    witness.polarity(),
                    type(witness.argument(), env.types()),
                    witness.body().accept(this));
        }

        @Override
        public Pattern quantifier(Pattern.Quantifier quantifier) {
            Atom variable = quantifier.variable().fresh();
            Name name = copy(quantifier.name());
            Terms inner = new Terms(env.with(quantifier.variable(), new Env.Closed(variable, Table.empty())));
            return new Pattern.Quantifier(
                    AT,
                    quantifier.polarity(),
                    variable,
                    name,
                    inner.inSigma(quantifier.name(), name, quantifier.body()));
        }

        @Override
        public Expression literal(Expression.Literal literal) {
            return literal;
        }

        @Override
        public Pattern fix(Pattern.Fix fix) {
            Name name = copy(fix.name());
            Terms inner = new Terms(env.with(fix.name(), new Consumer.Halt(name)));
            return new Pattern.Fix(AT, name, type(fix.annotation(), env.types()), inner.pattern(fix.body()));
        }
    }
}
