package org.chiral.semantics.internal.reference;

import static org.chiral.semantics.internal.reference.Val.part;
import static org.chiral.semantics.internal.reference.Val.ready;
import static org.chiral.semantics.internal.reference.Val.truth;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.chiral.Language;
import org.chiral.core.Operator;
import org.chiral.internal.equations.EvaluationOrder;
import org.chiral.semantics.internal.machine.Table;
import org.chiral.semantics.internal.reference.Val.Computation;
import org.chiral.semantics.internal.reference.Val.Fun;
import org.chiral.semantics.internal.reference.Val.Num;
import org.chiral.semantics.internal.reference.Val.Tagged;
import org.chiral.semantics.internal.reference.Val.Thunk;
import org.chiral.semantics.internal.reference.Val.Tuple;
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

    private final EvaluationOrder order;
    private final Language language;
    private final List<Item> items;
    private final ProgramLinks links;
    private final List<BigInteger> printed = new ArrayList<>();
    private int steps;

    Interpreter(EvaluationOrder order, Language language, List<Item> items, ProgramLinks links) {
        this.items = items;
        this.links = links;
        this.order = order;
        this.language = language;
    }

    /** Runs the definitions that are not recursive in order, and then the term. Empty if that takes too long. */
    Optional<Answer> run(List<Item.Definition> definitions, Term main, SurfaceType type) {
        Function<Scope, String> program = scope ->
                delay(main, scope, value -> new ValText(language, this::step).show(value, type, false, text -> text));
        for (int i = definitions.size() - 1; i >= 0; i--) {
            Item.Definition definition = definitions.get(i);
            Function<Scope, String> rest = program;
            program =
                    scope -> delay(definition.body(), scope, value -> rest.apply(scope.with(definition.name(), value)));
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

    private Scope recursive(Symbol name, Term function, Scope scope) {
        return scope.with(name, then -> eval(function, recursive(name, function, scope), then));
    }

    private void step() {
        if (++steps > FUEL) {
            throw new OutOfFuel();
        }
    }

    private Thunk variable(Term.Variable use, Scope scope) {
        if (use.symbol() != null) {
            return Objects.requireNonNull(scope.variables.get(use.symbol()));
        }
        DeclaredMember constructor = links.constructor(use);
        if (constructor != null) {
            return ready(construct(constructor, List.of()));
        }
        // Every definition that a recursive one needs is in the scope of each of its uses.
        Item.Definition definition = (Item.Definition) items.get(links.item(use));
        return definition.recursive()
                ? suspend(definition.body(), recursive(definition.name(), definition.body(), scope))
                : Objects.requireNonNull(scope.variables.get(definition.name()));
    }

    /** A constructor is a function of the fields that it still lacks. */
    private static Val construct(DeclaredMember constructor, List<Thunk> given) {
        return given.size() == constructor.types().size()
                ? new Tagged(constructor.name(), constructor.index(), given)
                : new Fun(field -> ready(construct(
                        constructor,
                        Stream.concat(given.stream(), Stream.of(field)).toList())));
    }

    private String eval(Term term, Scope scope, Function<Val, String> then) {
        step();
        Parts it = Parts.of(term, language);
        return switch (it.form()) {
            case VARIABLE -> variable((Term.Variable) term, scope).run(then);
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
                                ((Fun) function).call().apply(argument).run(then));
            case MATCH ->
                delay(
                        it.subterm(0),
                        scope,
                        scrutinee -> new RowMatching(links, language == Language.LLAM)
                                .run(
                                        scrutinee,
                                        ((Term.Match) term).rows(),
                                        scope.variables,
                                        (body, variables) -> eval(body, new Scope(variables, scope.labels), then)));
            case OBJECT ->
                then.apply(new Tuple(
                        ((Term.Fields) term)
                                .fields().stream()
                                        .sorted(Comparator.comparingInt(field ->
                                                links.member(field.name()).index()))
                                        .map(field -> suspend(field.body(), scope))
                                        .toList(),
                        true));
            case OBSERVATION ->
                part(
                                suspend(it.subterm(0), scope),
                                links.member(((Term.Observation) term).field()).index())
                        .run(then);
            case CONSTRUCTION, TAGGED, CASES, SPLIT -> throw Reference.notRead(it);
            case UNIT -> then.apply(Val.UNIT);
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
                        : whole.run(value -> eval(it.subterm(1), scope.with(it, value.parts()), then));
            }
            case LEFT, RIGHT ->
                delay(
                        it.subterm(0),
                        scope,
                        payload -> then.apply(Val.injection(it.form() == Form.LEFT ? 0 : 1, payload)));
            case TRUE, FALSE -> then.apply(truth(it.form() == Form.TRUE));
            case CASE, IF ->
                eval(it.subterm(0), scope, value -> {
                    Tagged tagged = (Tagged) value;
                    int side = tagged.index();
                    Scope inner = it.form() == Form.IF
                            ? scope
                            : scope.with(
                                    it.binder(side).symbol(), tagged.parts().get(0));
                    return eval(it.subterm(1 + side), inner, then);
                });
            case NUMERAL -> then.apply(new Num(((Term.Literal) term).value()));
            case ARITHMETIC, TEST ->
                both(
                        suspend(it.subterm(0), scope),
                        suspend(it.subterm(1), scope),
                        (left, right) -> then.apply(operate(
                                ((Term.Arithmetic) term).operator(), ((Num) left).value(), ((Num) right).value())));
            case PRINT ->
                eval(it.subterm(0), scope, value -> {
                    printed.add(((Num) value).value());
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
            case DIVIDE -> new Num(quotient(left, right));
            case REMAINDER -> new Num(left.subtract(quotient(left, right).multiply(right)));
            case EQUAL -> truth(left.equals(right));
            case NOT_EQUAL -> truth(!left.equals(right));
            case LESS -> truth(left.compareTo(right) < 0);
            case LESS_OR_EQUAL -> truth(left.compareTo(right) <= 0);
            case GREATER -> truth(left.compareTo(right) > 0);
            case GREATER_OR_EQUAL -> truth(left.compareTo(right) >= 0);
            case PRINT, SPLIT -> throw new IllegalArgumentException(operator + " is no infix operator");
        };
    }

    private static BigInteger quotient(BigInteger left, BigInteger right) {
        return right.signum() == 0
                ? BigInteger.ZERO
                : new BigDecimal(left)
                        .divide(new BigDecimal(right), 0, RoundingMode.FLOOR)
                        .toBigInteger();
    }
}
