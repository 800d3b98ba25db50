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
import org.chiral.surface.internal.Form;
import org.chiral.surface.internal.Parts;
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
        labels.clear();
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

    /** Gives back the type. */
    private Ty check(Term term, Ty type) {
        Parts it = Parts.of(term, language);
        List<Binder> binders = it.binders();
        return same(
                type,
                switch (it.form()) {
                    case VARIABLE -> variable((Term.Variable) term);
                    case ASCRIPTION ->
                        check(it.subterm(0), same(type, type(it.types().get(0))));
                    case LET, SHARE ->
                        under(
                                binders,
                                List.of(check(it.subterm(0), type(it.binder(0).annotation()))),
                                it.subterm(1),
                                type);
                    case LET_REC, REC -> {
                        List<Ty> signature = List.of(type(it.binder(0).annotation()));
                        under(binders, signature, it.subterm(0), signature.get(0));
                        yield under(binders, signature, it.subterm(1), type);
                    }
                    case LAMBDA -> {
                        List<Ty> parts = split(type, Former.FUNCTION);
                        under(binders, parts, it.subterm(0), parts.get(1));
                        yield type;
                    }
                    case APPLICATION -> {
                        Ty argument = unknown();
                        yield premises(it, type, Ty.of(Former.FUNCTION, argument, type), argument);
                    }
                    case TYPE_LAMBDA -> generalise(it.binder(0).symbol(), it.subterm(0), type);
                    case TYPE_APPLICATION -> {
                        Ty.All all =
                                found(infer(it.subterm(0)).solved() instanceof Ty.All quantified ? quantified : null);
                        yield instances.computeIfAbsent(
                                List.of(all, type(it.types().get(0))), key -> all.instance.apply(key.get(1)));
                    }
                    case MATCH, CONSTRUCTION, OBJECT, OBSERVATION, TAGGED, CASES, SPLIT -> throw new IllTyped();
                    case UNIT -> Ty.UNIT;
                    case LET_UNIT -> premises(it, type, Ty.UNIT, type);
                    case PAIR -> premises(it, type, split(type, Former.PRODUCT));
                    case LAZY -> premises(it, type, split(type, Former.WITH));
                    case BANG -> premises(it, type, split(type, Former.BANG));
                    case FIRST, SECOND -> principal(it, Former.PRODUCT).get(it.form() == Form.FIRST ? 0 : 1);
                    case LAZY_FIRST, LAZY_SECOND ->
                        principal(it, Former.WITH).get(it.form() == Form.LAZY_FIRST ? 0 : 1);
                    case LET_PAIR -> under(binders, principal(it, Former.PRODUCT), it.subterm(1), type);
                    case LET_BANG -> under(binders, principal(it, Former.BANG), it.subterm(1), type);
                    case LEFT, RIGHT ->
                        premises(it, type, split(type, Former.SUM).get(it.form() == Form.LEFT ? 0 : 1));
                    case ABSURD -> premises(it, type, Ty.of(Former.VOID));
                    case CASE -> {
                        List<Ty> sides = principal(it, Former.SUM);
                        under(binders.subList(0, 1), sides, it.subterm(1), type);
                        yield under(binders.subList(1, 2), sides.subList(1, 2), it.subterm(2), type);
                    }
                    case TRUE -> Ty.of(Former.SUM, Ty.UNIT, truthIsInjection ? unknown() : Ty.UNIT);
                    case FALSE -> Ty.of(Former.SUM, truthIsInjection ? unknown() : Ty.UNIT, Ty.UNIT);
                    case IF -> premises(it, type, Ty.BOOL, type, type);
                    case NUMERAL, ARITHMETIC, PRINT -> premises(it, Ty.INT, Ty.INT, Ty.INT);
                    case TEST -> premises(it, Ty.BOOL, Ty.INT, Ty.INT);
                    case LETCC -> {
                        labels.put(it.binder(0).symbol(), type);
                        yield check(it.subterm(0), type);
                    }
                    case THROW ->
                        premises(it, type, found(labels.get(found(it.target()).symbol())));
                });
    }

    private Ty variable(Term.Variable use) {
        return use.symbol() != null
                ? found(variables.get(use.symbol()))
                : used.computeIfAbsent(
                        use.name(), name -> found(globals.get(name)).get());
    }

    /** Checks the subterms, in order, and gives the conclusion. */
    private Ty premises(Parts term, Ty conclusion, List<Ty> types) {
        for (int i = 0; i < term.subterms().size(); i++) {
            check(term.subterm(i), types.get(i));
        }
        return conclusion;
    }

    private Ty premises(Parts term, Ty conclusion, Ty... types) {
        return premises(term, conclusion, List.of(types));
    }

    /** The parts of the type of the first subterm. */
    private List<Ty> principal(Parts term, Former former) {
        return split(infer(term.subterm(0)), former);
    }

    private Ty generalise(Symbol name, Term body, Ty type) {
        Ty.Rigid variable = new Ty.Rigid(++clock);
        types = types.bind(name, variable);
        if (type.solved() instanceof Ty.All all) {
            check(body, all.instance.apply(variable));
            return type;
        }
        Ty found = infer(body);
        return new Ty.All(found.solved().date, argument -> found.replace(variable, argument));
    }

    private Ty under(List<Binder> binders, List<Ty> types, Term body, Ty type) {
        for (int i = 0; i < binders.size(); i++) {
            variables.put(
                    binders.get(i).symbol(),
                    same(types.get(i), type(binders.get(i).annotation())));
        }
        return check(body, type);
    }

    private Ty infer(Term term) {
        return check(term, unknown());
    }

    private List<Ty> split(Ty type, Former former) {
        if (type.solved() instanceof Ty.Con con && con.former == former) {
            return con.parts;
        }
        List<Ty> parts = Stream.generate(this::unknown).limit(former.arity()).toList();
        same(type, new Ty.Con(former, parts));
        return parts;
    }

    private static Ty same(Ty first, Ty second) {
        require(first == second || Unification.succeeds(first, second));
        return first;
    }
}
