package org.chiral.semantics.internal.reference;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.chiral.Language;
import org.chiral.core.Operator;
import org.chiral.core.Side;
import org.chiral.internal.equations.EvaluationOrder;
import org.chiral.semantics.internal.machine.Table;
import org.chiral.surface.Former;
import org.chiral.surface.Item;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.Symbol;
import org.chiral.surface.Term;
import org.chiral.surface.internal.Form;
import org.chiral.surface.internal.Parts;

/** The direct interpreter for each order of evaluation, in continuation-passing style. It needs a deep stack. */
public final class Interpreter {
    /** A value, what was printed on the way, and how many terms were visited. */
    public record Answer(String value, List<BigInteger> printed, int steps) {}

    private interface Computation<T> {
        String run(Function<T, String> then);
    }

    /** A term with its environment, or a value that is ready. */
    private interface Thunk extends Computation<Val> {}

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

        Scope with(Parts form, List<Thunk> values) {
            Scope inner = this;
            for (int i = 0; i < values.size(); i++) {
                inner = inner.with(form.binder(i).symbol(), values.get(i));
            }
            return inner;
        }
    }

    private static final class OutOfFuel extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private static final int FUEL = 20_000;
    private static final int INTEGER_BITS = 10_000;
    private static final Val UNIT = new Tuple(List.of(), false);

    private final EvaluationOrder order;
    private final Language language;
    private final Function<Term.Variable, Symbol> definitionOf;
    private final List<BigInteger> printed = new ArrayList<>();
    private int steps;

    Interpreter(EvaluationOrder order, Language language, Function<Term.Variable, Symbol> definitionOf) {
        this.definitionOf = definitionOf;
        this.order = order;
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

    /** The difference between value and name: whether an argument is evaluated before it is passed. */
    private String delay(Term term, Scope scope, Function<Thunk, String> then) {
        return order == EvaluationOrder.BY_NAME
                ? then.apply(suspend(term, scope))
                : eval(term, scope, value -> then.apply(ready(value)));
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
        Parts it = Parts.of(term, language);
        return switch (it.form()) {
            case VARIABLE -> {
                Term.Variable use = (Term.Variable) term;
                yield Objects.requireNonNull(
                                scope.variables.get(use.symbol() != null ? use.symbol() : definitionOf.apply(use)))
                        .run(then);
            }
            case ASCRIPTION, ABSURD -> eval(it.subterm(0), scope, then);
            case LET, SHARE ->
                delay(it.subterm(0), scope, bound -> eval(it.subterm(1), scope.with(it, List.of(bound)), then));
            case LET_REC, REC -> eval(it.subterm(1), recursive(it.binder(0).symbol(), it.subterm(0), scope), then);
            case LAMBDA -> then.apply(new Fun(argument -> suspend(it.subterm(0), scope.with(it, List.of(argument)))));
            case APPLICATION ->
                both(
                        suspend(it.subterm(0), scope),
                        next -> delay(it.subterm(1), scope, next),
                        (Val function, Thunk argument) ->
                                ((Fun) function).call.apply(argument).run(then));
            case MATCH, CONSTRUCTION, OBJECT, OBSERVATION, TAGGED, CASES, SPLIT -> throw new OutOfFuel();
            case UNIT -> then.apply(UNIT);
            case LET_UNIT -> eval(it.subterm(0), scope, unit -> eval(it.subterm(1), scope, then));
            case PAIR ->
                both(
                        next -> delay(it.subterm(0), scope, next),
                        next -> delay(it.subterm(1), scope, next),
                        (Thunk left, Thunk right) -> then.apply(new Tuple(List.of(left, right), false)));
            case LAZY, BANG, TYPE_LAMBDA ->
                then.apply(new Tuple(
                        it.subterms().stream().map(part -> suspend(part, scope)).toList(), true));
            case FIRST, LAZY_FIRST, TYPE_APPLICATION ->
                part(suspend(it.subterm(0), scope), 0).run(then);
            case SECOND, LAZY_SECOND -> part(suspend(it.subterm(0), scope), 1).run(then);
            case LET_PAIR, LET_BANG -> {
                Thunk whole = suspend(it.subterm(0), scope);
                yield order == EvaluationOrder.BY_NAME && language == Language.LAM
                        ? eval(it.subterm(1), scope.with(it, List.of(part(whole, 0), part(whole, 1))), then)
                        : whole.run(value -> eval(it.subterm(1), scope.with(it, ((Tuple) value).parts), then));
            }
            case LEFT, RIGHT ->
                delay(it.subterm(0), scope, payload -> then.apply(new Tagged(((Term.Injection) term).side(), payload)));
            case TRUE, FALSE -> then.apply(truth(it.form() == Form.TRUE));
            case CASE, IF ->
                eval(it.subterm(0), scope, value -> {
                    Tagged tagged = (Tagged) value;
                    int side = tagged.side.index();
                    Scope inner = it.form() == Form.IF
                            ? scope
                            : scope.with(it.binder(side).symbol(), tagged.payload);
                    return eval(it.subterm(1 + side), inner, then);
                });
            case NUMERAL -> then.apply(new Num(((Term.Literal) term).value()));
            case ARITHMETIC, TEST ->
                both(
                        suspend(it.subterm(0), scope),
                        suspend(it.subterm(1), scope),
                        (left, right) -> then.apply(
                                operate(((Term.Arithmetic) term).operator(), ((Num) left).value, ((Num) right).value)));
            case PRINT ->
                eval(it.subterm(0), scope, value -> {
                    printed.add(((Num) value).value);
                    return then.apply(value);
                });
            case LETCC ->
                eval(
                        it.subterm(0),
                        new Scope(
                                scope.variables, scope.labels.with(it.binder(0).symbol(), then)),
                        then);
            case THROW ->
                eval(
                        it.subterm(0),
                        scope,
                        Objects.requireNonNull(scope.labels.get(Objects.requireNonNull(
                                ((Term.Throw) term).label().symbol()))));
        };
    }

    /** Two parts of an application, a pair or an operation, one after the other. */
    private <A, B> String both(Computation<A> left, Computation<B> right, BiFunction<A, B, String> then) {
        return order == EvaluationOrder.RIGHT_TO_LEFT
                ? right.run(second -> left.run(first -> then.apply(first, second)))
                : left.run(first -> right.run(second -> then.apply(first, second)));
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
