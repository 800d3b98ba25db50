package org.chiral.semantics.internal.reference;

import static org.chiral.semantics.internal.reference.IllTyped.found;
import static org.chiral.semantics.internal.reference.IllTyped.require;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.chiral.Language;
import org.chiral.surface.Binder;
import org.chiral.surface.Former;
import org.chiral.surface.Item;
import org.chiral.surface.Symbol;
import org.chiral.surface.Term;
import org.chiral.surface.TypeExpr;
import org.jspecify.annotations.Nullable;

/** The textbook typing rules, with unification for the types that are not written. */
final class Typechecker {
    private final Language language;
    private final boolean truthIsInjection;

    private final Map<String, Supplier<Ty>> globals = new HashMap<>();
    private final Map<Symbol, Ty> variables = new HashMap<>();
    private final Map<Symbol, Ty> labels = new HashMap<>();
    private final Map<String, Ty> used = new HashMap<>();

    /** By the {@code forall} and its argument, so that the uses in one item share a graph. */
    private final Map<List<Ty>, Ty> instances = new HashMap<>();

    private TypeNames typeItems = TypeNames.NONE;
    private TypeNames types = TypeNames.NONE;
    private int clock;
    private int itemDate;

    private Typechecker(Language language, boolean truthIsInjection) {
        this.language = language;
        this.truthIsInjection = truthIsInjection;
    }

    /**
     * For each item, whether it is well typed.
     *
     * @param truthIsInjection give {@code true} every type that {@code inl ()} has, and not only {@code Bool}
     */
    static List<Boolean> check(List<Item> items, Language language, boolean truthIsInjection) {
        Typechecker checker = new Typechecker(language, truthIsInjection);
        List<Boolean> verdicts = new ArrayList<>();
        for (Item item : items) {
            try {
                checker.item(item);
                if (language == Language.LLAM && item instanceof Item.WithBody with) {
                    LinearUse.check(with.body());
                }
                verdicts.add(true);
            } catch (IllTyped e) {
                verdicts.add(false);
            }
        }
        return verdicts;
    }

    private void item(Item item) {
        variables.clear();
        used.clear();
        instances.clear();
        types = typeItems;
        itemDate = ++clock;
        if (item instanceof Item.Opaque opaque) {
            typeItems = typeItems.with(opaque);
        } else if (item instanceof Item.Alias alias) {
            typeItems = typeItems.with(alias);
        } else if (item instanceof Item.Assume assume) {
            Ty type = assume.type() == null ? null : type(assume.type());
            globals.put(assume.name().name(), () -> type == null ? new Ty.Unknown(itemDate) : type);
        } else if (item instanceof Item.Definition definition) {
            Ty type = type(definition.signature());
            variables.put(definition.name(), type);
            try {
                check(definition.body(), type);
            } finally {
                globals.put(definition.name().name(), () -> type);
            }
        } else if (item instanceof Item.Eval eval) {
            check(eval.body(), unknown());
        }
    }

    private Ty type(@Nullable TypeExpr written) {
        return written == null ? unknown() : types.meaning(written);
    }

    private Ty unknown() {
        return new Ty.Unknown(++clock);
    }

    private void check(Term term, Ty type) {
        if (term instanceof Term.Variable variable) {
            same(
                    type,
                    variable.symbol() != null
                            ? found(variables.get(variable.symbol()))
                            : used.computeIfAbsent(
                                    variable.name(),
                                    name -> found(globals.get(name)).get()));
        } else if (term instanceof Term.Lambda lambda) {
            List<Ty> parts = split(type, Former.FUNCTION);
            under(List.of(lambda.parameter()), parts, lambda.body(), parts.get(1));
        } else if (term instanceof Term.Application call) {
            Ty argument = unknown();
            check(call.function(), Ty.of(Former.FUNCTION, argument, type));
            check(call.argument(), argument);
        } else if (term instanceof Term.Ascription ascription) {
            same(type, type(ascription.type()));
            check(ascription.term(), type);
        } else if (term instanceof Term.Pair || term instanceof Term.Lazy || term instanceof Term.Bang) {
            List<Ty> parts = split(
                    type,
                    term instanceof Term.Pair ? Former.PRODUCT : term instanceof Term.Lazy ? Former.WITH : Former.BANG);
            for (int i = 0; i < parts.size(); i++) {
                check(term.subterms().get(i), parts.get(i));
            }
        } else if (term instanceof Term.Injection injection) {
            check(
                    injection.payload(),
                    split(type, Former.SUM).get(injection.side().index()));
        } else if (term instanceof Term.Projection projection) {
            same(
                    type,
                    split(infer(projection.pair()), language == Language.LAM ? Former.PRODUCT : Former.WITH)
                            .get(projection.side().index()));
        } else if (term instanceof Term.TypeLambda lambda) {
            generalise(lambda, type);
        } else if (term instanceof Term.TypeApplication call) {
            Ty.All all = found(infer(call.function()).solved() instanceof Ty.All quantified ? quantified : null);
            same(
                    type,
                    instances.computeIfAbsent(
                            List.of(all, type(call.argument())), key -> all.instance.apply(key.get(1))));
        } else if (!binds(term, type)) {
            primitive(term, type);
        }
    }

    private boolean binds(Term term, Ty type) {
        if (term instanceof Term.Let let) {
            Ty bound = type(let.binder().annotation());
            check(let.bound(), bound);
            under(List.of(let.binder()), List.of(bound), let.body(), type);
        } else if (term instanceof Term.LetPair let) {
            under(List.of(let.left(), let.right()), split(infer(let.bound()), Former.PRODUCT), let.body(), type);
        } else if (term instanceof Term.LetBang let) {
            under(List.of(let.binder()), split(infer(let.bound()), Former.BANG), let.body(), type);
        } else if (term instanceof Term.Case choice) {
            List<Ty> sides = split(infer(choice.scrutinee()), Former.SUM);
            under(List.of(choice.left()), sides, choice.ifLeft(), type);
            under(List.of(choice.right()), sides.subList(1, 2), choice.ifRight(), type);
        } else if (term instanceof Term.LetRec let) {
            Ty signature = type(let.signature());
            variables.put(let.name(), signature);
            check(let.function(), signature);
            check(let.body(), type);
            variables.remove(let.name());
        } else if (term instanceof Term.Letcc letcc) {
            labels.put(letcc.label(), type);
            check(letcc.body(), type);
            labels.remove(letcc.label());
        } else {
            return false;
        }
        return true;
    }

    private void primitive(Term term, Ty type) {
        if (term instanceof Term.Throw jump) {
            check(jump.thrown(), found(labels.get(jump.label().symbol())));
        } else if (term instanceof Term.Absurd absurd) {
            check(absurd.scrutinee(), Ty.of(Former.VOID));
        } else if (term instanceof Term.LetUnit let) {
            check(let.bound(), Ty.UNIT);
            check(let.body(), type);
        } else if (term instanceof Term.If choice) {
            check(choice.condition(), Ty.BOOL);
            check(choice.ifTrue(), type);
            check(choice.ifFalse(), type);
        } else if (term instanceof Term.Truth truth) {
            same(
                    truthIsInjection ? split(type, Former.SUM).get(truth.value() ? 0 : 1) : type,
                    truthIsInjection ? Ty.UNIT : Ty.BOOL);
        } else if (term instanceof Term.Unit) {
            same(type, Ty.UNIT);
        } else {
            same(
                    type,
                    term instanceof Term.Arithmetic operation
                                    && operation.operator().isTest()
                            ? Ty.BOOL
                            : Ty.INT);
            term.subterms().forEach(operand -> check(operand, Ty.INT));
        }
    }

    private void generalise(Term.TypeLambda lambda, Ty type) {
        Ty.Rigid variable = new Ty.Rigid(++clock);
        types = types.bind(lambda.variable(), variable);
        if (type.solved() instanceof Ty.All all) {
            check(lambda.body(), all.instance.apply(variable));
        } else {
            Ty body = infer(lambda.body());
            same(type, new Ty.All(body.solved().date, argument -> body.replace(variable, argument)));
        }
    }

    private void under(List<Binder> binders, List<Ty> types, Term body, Ty type) {
        for (int i = 0; i < binders.size(); i++) {
            same(types.get(i), type(binders.get(i).annotation()));
            variables.put(binders.get(i).symbol(), types.get(i));
        }
        check(body, type);
        binders.forEach(binder -> variables.remove(binder.symbol()));
    }

    private Ty infer(Term term) {
        Ty type = unknown();
        check(term, type);
        return type;
    }

    private List<Ty> split(Ty type, Former former) {
        if (type.solved() instanceof Ty.Con con && con.former == former) {
            return con.parts;
        }
        List<Ty> parts = Stream.generate(this::unknown).limit(former.arity()).toList();
        same(type, new Ty.Con(former, parts));
        return parts;
    }

    private static void same(Ty first, Ty second) {
        require(Unification.succeeds(first, second));
    }
}
