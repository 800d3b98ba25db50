package org.chiral.semantics.internal.reference;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.chiral.Language;
import org.chiral.core.Operator;
import org.chiral.core.Side;
import org.chiral.embedding.Strategy;
import org.chiral.semantics.internal.machine.Table;
import org.chiral.surface.Binder;
import org.chiral.surface.Former;
import org.chiral.surface.Item;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.Symbol;
import org.chiral.surface.Term;

/** The direct interpreters, by value and by name, in continuation-passing style. They need a deep stack. */
public final class Interpreter {
    /** A value, what was printed on the way, and how many terms were visited. */
    public record Answer(String value, List<BigInteger> printed, int steps) {}

    /** A term with its environment, or a value that is ready. */
    private interface Thunk {
        String run(Function<Val, String> then);
    }

    private sealed interface Val {}

    private record Num(BigInteger value) implements Val {}

    /** A unit or a pair; or, if it suspends its parts, a lazy pair, a box or a type abstraction. */
    private record Tuple(List<Thunk> parts, boolean suspends) implements Val {}

    private record Tagged(Side side, Thunk payload) implements Val {}

    private record Fun(UnaryOperator<Thunk> call) implements Val {}

    private record Scope(Table<Symbol, Thunk> variables, Table<Symbol, Function<Val, String>> labels) {
        Scope with(Symbol symbol, Thunk value) {
            return new Scope(variables.with(symbol, value), labels);
        }
    }

    private static final class OutOfFuel extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private static final int FUEL = 20_000;
    private static final int INTEGER_BITS = 10_000;
    private static final Val UNIT = new Tuple(List.of(), false);

    private final boolean byName;
    private final Language language;
    private final Function<Term.Variable, Symbol> definitionOf;
    private final List<BigInteger> printed = new ArrayList<>();
    private int steps;

    Interpreter(Strategy strategy, Language language, Function<Term.Variable, Symbol> definitionOf) {
        this.definitionOf = definitionOf;
        this.byName = strategy == Strategy.BY_NAME;
        this.language = language;
    }

    /** Runs the definitions in order, and then the term. Empty if that takes too long. */
    Optional<Answer> run(List<Item.Definition> definitions, Term main, SurfaceType type) {
        Function<Scope, String> program = scope -> delay(main, scope, value -> show(value, type, false, text -> text));
        for (int i = definitions.size() - 1; i >= 0; i--) {
            Item.Definition definition = definitions.get(i);
            Function<Scope, String> rest = program;
            program = scope -> definition.recursive()
                    ? rest.apply(recursive(definition.name(), definition.body(), scope))
                    : delay(definition.body(), scope, value -> rest.apply(scope.with(definition.name(), value)));
        }
        try {
            return Optional.of(new Answer(program.apply(new Scope(Table.empty(), Table.empty())), printed, steps));
        } catch (OutOfFuel e) {
            return Optional.empty();
        }
    }

    /** The whole difference between the two: whether an argument is evaluated before it is passed. */
    private String delay(Term term, Scope scope, Function<Thunk, String> then) {
        return byName ? then.apply(suspend(term, scope)) : eval(term, scope, value -> then.apply(ready(value)));
    }

    private Thunk suspend(Term term, Scope scope) {
        return then -> eval(term, scope, then);
    }

    private static Thunk ready(Val value) {
        return then -> then.apply(value);
    }

    private static Thunk part(Thunk whole, int index) {
        return then -> whole.run(value -> ((Tuple) value).parts.get(index).run(then));
    }

    private Scope recursive(Symbol name, Term function, Scope scope) {
        return scope.with(name, then -> eval(function, recursive(name, function, scope), then));
    }

    private String eval(Term term, Scope scope, Function<Val, String> then) {
        if (++steps > FUEL) {
            throw new OutOfFuel();
        }
        if (term instanceof Term.Variable variable) {
            Symbol symbol = variable.symbol() != null ? variable.symbol() : definitionOf.apply(variable);
            return Objects.requireNonNull(scope.variables.get(symbol)).run(then);
        }
        if (term instanceof Term.Lambda lambda) {
            return then.apply(new Fun(argument ->
                    suspend(lambda.body(), scope.with(lambda.parameter().symbol(), argument))));
        }
        if (term instanceof Term.Pair pair) {
            return delay(
                    pair.left(),
                    scope,
                    left -> delay(pair.right(), scope, right -> then.apply(new Tuple(List.of(left, right), false))));
        }
        if (term instanceof Term.Injection injection) {
            return delay(injection.payload(), scope, payload -> then.apply(new Tagged(injection.side(), payload)));
        }
        if (term instanceof Term.Unit
                || term instanceof Term.Lazy
                || term instanceof Term.Bang
                || term instanceof Term.TypeLambda) {
            return then.apply(new Tuple(
                    term.subterms().stream().map(part -> suspend(part, scope)).toList(), !(term instanceof Term.Unit)));
        }
        if (term instanceof Term.Truth truth) {
            return then.apply(truth(truth.value()));
        }
        if (term instanceof Term.Literal literal) {
            return then.apply(new Num(literal.value()));
        }
        if (term instanceof Term.Let let) {
            return delay(
                    let.bound(),
                    scope,
                    bound -> eval(let.body(), scope.with(let.binder().symbol(), bound), then));
        }
        if (term instanceof Term.LetPair let && byName && language == Language.LAM) {
            Thunk pair = suspend(let.bound(), scope);
            return eval(
                    let.body(),
                    scope.with(let.left().symbol(), part(pair, 0))
                            .with(let.right().symbol(), part(pair, 1)),
                    then);
        }
        if (term instanceof Term.LetRec let) {
            return eval(let.body(), recursive(let.name(), let.function(), scope), then);
        }
        if (term instanceof Term.Letcc letcc) {
            return eval(letcc.body(), new Scope(scope.variables, scope.labels.with(letcc.label(), then)), then);
        }
        if (term instanceof Term.Throw jump) {
            return eval(
                    jump.thrown(),
                    scope,
                    Objects.requireNonNull(
                            scope.labels.get(Objects.requireNonNull(jump.label().symbol()))));
        }
        return eval(term.subterms().get(0), scope, first -> eliminate(term, first, scope, then));
    }

    /** The forms that begin by evaluating their first subterm. */
    private String eliminate(Term term, Val first, Scope scope, Function<Val, String> then) {
        if (term instanceof Term.Application call) {
            return delay(
                    call.argument(),
                    scope,
                    argument -> ((Fun) first).call.apply(argument).run(then));
        }
        if (term instanceof Term.Projection || term instanceof Term.TypeApplication) {
            return ((Tuple) first)
                    .parts
                    .get(
                            term instanceof Term.Projection projection
                                    ? projection.side().index()
                                    : 0)
                    .run(then);
        }
        if (term instanceof Term.LetUnit let) {
            return eval(let.body(), scope, then);
        }
        if (term instanceof Term.LetPair let && first instanceof Tuple pair) {
            return eval(
                    let.body(),
                    scope.with(let.left().symbol(), pair.parts.get(0))
                            .with(let.right().symbol(), pair.parts.get(1)),
                    then);
        }
        if (term instanceof Term.LetBang let && first instanceof Tuple box) {
            return eval(let.body(), scope.with(let.binder().symbol(), box.parts.get(0)), then);
        }
        if (term instanceof Term.Case choice && first instanceof Tagged tagged) {
            Binder binder = tagged.side.of(choice.left(), choice.right());
            return eval(
                    tagged.side.of(choice.ifLeft(), choice.ifRight()),
                    scope.with(binder.symbol(), tagged.payload),
                    then);
        }
        if (term instanceof Term.If choice && first instanceof Tagged tagged) {
            return eval(tagged.side.of(choice.ifTrue(), choice.ifFalse()), scope, then);
        }
        if (term instanceof Term.Arithmetic operation) {
            return eval(
                    operation.right(),
                    scope,
                    second -> then.apply(operate(operation.operator(), ((Num) first).value, ((Num) second).value)));
        }
        if (term instanceof Term.Print) {
            printed.add(((Num) first).value);
        }
        return then.apply(first);
    }

    private static Val operate(Operator operator, BigInteger left, BigInteger right) {
        if (left.bitLength() + right.bitLength() > INTEGER_BITS) {
            throw new OutOfFuel();
        }
        return switch (operator) {
            case ADD -> new Num(left.add(right));
            case SUBTRACT -> new Num(left.subtract(right));
            case MULTIPLY -> new Num(left.multiply(right));
            default -> truth(operator == Operator.EQUAL ? left.equals(right) : left.compareTo(right) < 0);
        };
    }

    private static Val truth(boolean value) {
        return new Tagged(value ? Side.LEFT : Side.RIGHT, ready(UNIT));
    }

    private String show(Thunk thunk, SurfaceType type, boolean argument, UnaryOperator<String> then) {
        Former former = type.former();
        if (former == Former.FUNCTION || former == Former.FORALL || former == Former.WITH) {
            return then.apply(former == Former.WITH ? "<lazy pair>" : "<function>");
        }
        if (former == Former.PRODUCT && language == Language.LAM) {
            return showPair(part(thunk, 0), part(thunk, 1), type, then);
        }
        return thunk.run(value -> {
            if (value instanceof Num number) {
                return then.apply(
                        argument && number.value.signum() < 0 ? "(" + number.value + ")" : number.value.toString());
            }
            if (value instanceof Tagged tagged) {
                boolean bool =
                        former == Former.SUM && type.parts().stream().allMatch(part -> part.former() == Former.UNIT);
                return bool
                        ? then.apply(tagged.side.of("true", "false"))
                        : show(
                                tagged.payload,
                                partOf(type, tagged.side.index()),
                                true,
                                payload -> then.apply((argument ? "(%s %s)" : "%s %s")
                                        .formatted(tagged.side.of("inl", "inr"), payload)));
            }
            if (value instanceof Tuple tuple && !tuple.suspends) {
                return tuple.parts.isEmpty()
                        ? then.apply("()")
                        : showPair(tuple.parts.get(0), tuple.parts.get(1), type, then);
            }
            return then.apply(former == Former.BANG ? "<box>" : language == Language.LLAM ? "<closure>" : "<function>");
        });
    }

    /** Nothing is known of the parts of a value of type {@code _}. */
    private static SurfaceType partOf(SurfaceType type, int index) {
        return type.former() == Former.UNCONSTRAINED ? type : type.part(index);
    }

    private String showPair(Thunk left, Thunk right, SurfaceType type, UnaryOperator<String> then) {
        return show(
                left,
                partOf(type, 0),
                false,
                first -> show(right, partOf(type, 1), false, second -> then.apply("(" + first + ", " + second + ")")));
    }
}
