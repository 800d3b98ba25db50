package org.chiral.semantics.internal.specialise;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.chiral.core.Command;
import org.chiral.core.Connective;
import org.chiral.core.Expression;
import org.chiral.core.Name;
import org.chiral.core.Node;
import org.chiral.core.Operator;
import org.chiral.core.Origin;
import org.chiral.core.Pattern;
import org.chiral.core.Polarity;
import org.chiral.core.Tag;
import org.chiral.core.internal.Subterms;
import org.chiral.semantics.internal.machine.Machine;
import org.chiral.semantics.internal.machine.Value;
import org.chiral.semantics.internal.residual.CellHead;

/**
 * From the core to {@link Cps}, rule by rule as {@link Machine} has them. A shift is its closure. Negative wrappers are
 * dropped; positive ones stay, since a result shows its connective.
 */
final class CpsConversion {
    static final Cps.Tagging LEFT = new Cps.Tagging(new CellHead(Connective.SUM, 0));
    static final Cps.Tagging RIGHT = new Cps.Tagging(new CellHead(Connective.SUM, 1));
    static final Symbolic UNIT = new Symbolic.Literal(new Value.Unit(Polarity.POSITIVE));

    private static final Symbolic BOTTOM = new Symbolic.Literal(new Value.Unit(Polarity.NEGATIVE));
    private static final Cps.Pairing TENSOR = new Cps.Pairing(Polarity.POSITIVE);
    private static final Cps.Pairing PAR = new Cps.Pairing(Polarity.NEGATIVE);
    private static final Cps.Tagging NEGATION = new Cps.Tagging(new CellHead(Connective.NEGATION, 0));
    private static final Cps.Tagging WITNESS = new Cps.Tagging(new CellHead(Connective.QUANTIFIER, 0));
    private static final Cps.Tagging ADJOINT = new Cps.Tagging(new CellHead(Connective.ADJOINT, 0));
    private static final Cps.Slot ARGUMENT = Cps.Lambda.ARGUMENT;

    /** Each closure lists what it captures, which is quadratic where thousands of names are live at once. */
    private static final int MOST_CAPTURES = 2_000_000;

    private final Map<Tag, Cps.Tagging> tags = new IdentityHashMap<>();
    private int captures;

    /**
     * A lambda that finds the free names in the fields of its argument.
     *
     * @throws CompiledMachine.NeedsMachine if there are too many captures
     */
    Cps.Lambda convert(Command command, List<Name> free) {
        captures = 0;
        Slots slots = new Slots(null, () -> {
            if (++captures > MOST_CAPTURES) {
                throw new CompiledMachine.NeedsMachine();
            }
        });
        return (Cps.Lambda)
                slots.close(false, 0, under(free, 0, command, slots)).maker();
    }

    private Cps.Body under(List<Name> free, int index, Command command, Slots slots) {
        return index == free.size()
                ? command(command, slots)
                : slots.bind(
                        free.get(index),
                        new Cps.Part(ARGUMENT, index, true),
                        0,
                        () -> under(free, index + 1, command, slots));
    }

    private Cps.Body command(Command command, Slots slots) {
        if (command instanceof Command.Cut cut) {
            return cut(cut.expression(), at -> closure(cut.pattern(), at), slots);
        }
        Command.Primitive primitive = (Command.Primitive) command;
        Operator operator = primitive.operator();
        return evaluating(primitive.operands(), slots, (results, after) -> {
            boolean tests = operator.isTest() || operator == Operator.SPLIT;
            Slots at = tests ? after.inner() : after;
            Cps.Pure first = pure(primitive.operands().get(0), results, at);
            Cps.Pure last =
                    operator.arity() == 1 ? first : pure(primitive.operands().get(1), results, at);
            Cps.Pure result = closure(primitive.result(), at);
            return tests
                    ? new Cps.Send(new Cps.Given(UNIT), at.close(false, 0, new Cps.Test(operator, first, last, result)))
                    : new Cps.Operate(operator, first, last, result);
        });
    }

    /** {@code ⟨μa. c | p⟩} binds a to p itself, so a tail call leaves nothing behind. */
    private Cps.Body cut(Expression expression, Function<Slots, Cps.Pure> closure, Slots slots) {
        return expression instanceof Expression.Mu mu
                ? slots.bind(mu.name(), closure.apply(slots), steps(mu), () -> command(mu.body(), slots))
                : evaluating(
                        List.of(expression),
                        slots,
                        (results, at) -> new Cps.Send(pure(expression, results, at), closure.apply(at)));
    }

    /** Runs each μ in the expressions, from left to right, and then the rest, which is given the names of the results. */
    private Cps.Body evaluating(
            List<Expression> expressions, Slots slots, BiFunction<Iterator<Name>, Slots, Cps.Body> rest) {
        List<Expression.Mu> mus = new ArrayList<>();
        expressions.forEach(expression -> collect(expression, mus));
        return evaluating(mus.iterator(), new ArrayList<>(), slots, rest);
    }

    private Cps.Body evaluating(
            Iterator<Expression.Mu> mus,
            List<Name> results,
            Slots slots,
            BiFunction<Iterator<Name>, Slots, Cps.Body> rest) {
        if (!mus.hasNext()) {
            return rest.apply(results.iterator(), slots);
        }
        Expression.Mu mu = mus.next();
        Name result = Name.generated("v", Origin.NONE);
        results.add(result);
        Slots inner = slots.inner();
        Cps.Body after = inner.bind(result, ARGUMENT, 0, () -> evaluating(mus, results, inner, rest));
        return cut(mu, at -> inner.close(false, 0, after), slots);
    }

    private static void collect(Expression expression, List<Expression.Mu> mus) {
        if (expression instanceof Expression.Mu mu) {
            mus.add(mu);
            return;
        }
        for (Node part : Subterms.of(expression)) {
            if (part instanceof Expression inner) {
                collect(inner, mus);
            }
        }
    }

    private Cps.Pure pure(Expression expression, Iterator<Name> results, Slots slots) {
        return expression.accept(new Expression.Visitor<Cps.Pure>() {
            @Override
            public Cps.Pure variable(Expression.Variable it) {
                return slots.of(it.name());
            }

            @Override
            public Cps.Pure mu(Expression.Mu it) {
                return slots.of(results.next());
            }

            @Override
            public Cps.Pure unit(Expression.Unit it) {
                return new Cps.Given(it.polarity().of(UNIT, BOTTOM));
            }

            @Override
            public Cps.Pure literal(Expression.Literal it) {
                return new Cps.Given(new Symbolic.Literal(Value.Int.of(it.value())));
            }

            @Override
            public Cps.Pure pair(Expression.Pair it) {
                return new Cps.Make(
                        it.polarity().of(TENSOR, PAR),
                        List.of(it.left().accept(this), it.right().accept(this)));
            }

            @Override
            public Cps.Pure injection(Expression.Injection it) {
                return new Cps.Make(it.side().of(LEFT, RIGHT), List.of(it.body().accept(this)));
            }

            @Override
            public Cps.Pure tagged(Expression.Tagged it) {
                Cps.Tagging tag = tags.computeIfAbsent(it.tag(), own -> new Cps.Tagging(new CellHead(own)));
                return new Cps.Make(tag, fields(it.body().accept(this), CellHead.fields(it.tag())));
            }

            @Override
            public Cps.Pure negation(Expression.Negation it) {
                return wrapped(it.polarity(), NEGATION, it.body().accept(this));
            }

            @Override
            public Cps.Pure witness(Expression.Witness it) {
                return wrapped(it.polarity(), WITNESS, it.body().accept(this));
            }

            @Override
            public Cps.Pure shift(Expression.Shift it) {
                return closure(it.body(), slots);
            }

            @Override
            public Cps.Pure adjoint(Expression.Adjoint it) {
                Slots inner = slots.inner();
                return wrapped(
                        it.polarity(),
                        ADJOINT,
                        inner.close(false, steps(it), bind(it.name(), ARGUMENT, it.body(), inner)));
            }
        });
    }

    private static List<Cps.Pure> fields(Cps.Pure tuple, int count) {
        List<Cps.Pure> fields = new ArrayList<>();
        Cps.Pure rest = tuple;
        for (int i = 0; i < count; i++) {
            fields.add(i == count - 1 ? rest : half(rest, 0));
            rest = i == count - 1 ? rest : half(rest, 1);
        }
        return fields;
    }

    private static Cps.Pure half(Cps.Pure pair, int index) {
        return pair instanceof Cps.Make made ? made.parts().get(index) : new Cps.Part(pair, index, false);
    }

    /** The tuple of the argument's fields. */
    private static Cps.Pure payload(Tag tag) {
        int count = CellHead.fields(tag);
        Polarity polarity = tag.definition().polarity();
        Cps.Pure tuple =
                count == 0 ? new Cps.Given(polarity.of(UNIT, BOTTOM)) : new Cps.Part(ARGUMENT, count - 1, true);
        for (int i = count - 2; i >= 0; i--) {
            tuple = new Cps.Make(polarity.of(TENSOR, PAR), List.of(new Cps.Part(ARGUMENT, i, true), tuple));
        }
        return tuple;
    }

    private static Cps.Pure wrapped(Polarity polarity, Cps.Tagging wrapper, Cps.Pure body) {
        return polarity == Polarity.POSITIVE ? new Cps.Make(wrapper, List.of(body)) : body;
    }

    private static Cps.Pure unwrapped(Polarity polarity) {
        return polarity == Polarity.POSITIVE ? new Cps.Part(ARGUMENT, 0, true) : ARGUMENT;
    }

    private Cps.Body bind(Name name, Cps.Pure value, Command body, Slots slots) {
        return slots.bind(name, value, 0, () -> command(body, slots));
    }

    private static int steps(Node redex) {
        return redex.origin() == Machine.SILENT ? 0 : 1;
    }

    private Cps.Pure closure(Pattern pattern, Slots slots) {
        if (pattern instanceof Pattern.Variable variable) {
            return slots.of(variable.name());
        }
        Slots inner = slots.inner();
        return inner.close(pattern instanceof Pattern.Fix, steps(pattern), pattern.accept(new Matching(inner)));
    }

    /** What a pattern does with the argument. */
    private final class Matching implements Pattern.Visitor<Cps.Body> {
        private final Slots slots;

        Matching(Slots slots) {
            this.slots = slots;
        }

        @Override
        public Cps.Body variable(Pattern.Variable it) {
            return new Cps.Send(ARGUMENT, slots.of(it.name()));
        }

        @Override
        public Cps.Body mu(Pattern.Mu it) {
            return bind(it.name(), ARGUMENT, it.body(), slots);
        }

        @Override
        public Cps.Body shift(Pattern.Shift it) {
            return bind(it.name(), ARGUMENT, it.body(), slots);
        }

        @Override
        public Cps.Body unit(Pattern.Unit it) {
            return command(it.body(), slots);
        }

        @Override
        public Cps.Body pair(Pattern.Pair it) {
            return slots.bind(
                    it.left(), half(ARGUMENT, 0), 0, () -> bind(it.right(), half(ARGUMENT, 1), it.body(), slots));
        }

        @Override
        public Cps.Body negation(Pattern.Negation it) {
            return bind(it.name(), unwrapped(it.polarity()), it.body(), slots);
        }

        @Override
        public Cps.Body quantifier(Pattern.Quantifier it) {
            return bind(it.name(), unwrapped(it.polarity()), it.body(), slots);
        }

        @Override
        public Cps.Body empty(Pattern.Empty it) {
            return new Cps.Switch(List.of());
        }

        @Override
        public Cps.Body branches(Pattern.Branches it) {
            Cps.Pure body = new Cps.Part(ARGUMENT, 0, true);
            return new Cps.Switch(
                    List.of(bind(it.left(), body, it.ifLeft(), slots), bind(it.right(), body, it.ifRight(), slots)));
        }

        @Override
        public Cps.Body cases(Pattern.Cases it) {
            List<Cps.Body> branches = new ArrayList<>();
            for (Tag tag : it.definition().tags()) {
                Pattern.Case branch = it.branch(tag);
                branches.add(bind(branch.name(), payload(tag), branch.body(), slots));
            }
            return new Cps.Switch(branches);
        }

        @Override
        public Cps.Body adjoint(Pattern.Adjoint it) {
            Name opener = Name.generated("open", Origin.NONE);
            return slots.bind(opener, unwrapped(it.polarity()), 0, () -> cut(it.body(), at -> at.of(opener), slots));
        }

        @Override
        public Cps.Body fix(Pattern.Fix it) {
            return slots.bind(it.name(), Cps.Lambda.SELF, 0, () -> new Cps.Send(ARGUMENT, closure(it.body(), slots)));
        }
    }
}
