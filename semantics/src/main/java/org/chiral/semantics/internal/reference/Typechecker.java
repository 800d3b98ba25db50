package org.chiral.semantics.internal.reference;

import static org.chiral.semantics.internal.reference.IllTyped.found;
import static org.chiral.semantics.internal.reference.IllTyped.require;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.chiral.Language;
import org.chiral.surface.Binder;
import org.chiral.surface.Former;
import org.chiral.surface.Item;
import org.chiral.surface.SurfacePattern;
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

    private final ProgramLinks links;

    /** By the index of the item. */
    private final Map<Integer, Supplier<ReferenceType>> globals = new HashMap<>();

    /** What the names in each declaration stand for. */
    private final Map<Item.Data, TypeNames> declarations = new IdentityHashMap<>();

    private final Map<Symbol, ReferenceType> variables = new HashMap<>();
    private final Map<Symbol, ReferenceType> labels = new HashMap<>();
    private final Map<Integer, ReferenceType> used = new HashMap<>();

    /** By the {@code forall} and its argument, so that the uses in one item share a graph. */
    private final Map<List<ReferenceType>, ReferenceType> instances = new HashMap<>();

    private TypeNames typeItems = TypeNames.NONE;
    private TypeNames types = TypeNames.NONE;
    private int clock;
    private int itemDate;

    private Typechecker(ProgramLinks links, Language language, boolean truthIsInjection) {
        this.links = links;
        this.language = language;
        this.truthIsInjection = truthIsInjection;
    }

    /**
     * For each item, whether it is well typed.
     *
     * @param truthIsInjection give {@code true} every type that {@code inl ()} has, and not only {@code Bool}
     */
    static List<Boolean> check(List<Item> items, ProgramLinks links, Language language, boolean truthIsInjection) {
        Typechecker checker = new Typechecker(links, language, truthIsInjection);
        List<Boolean> verdicts = new ArrayList<>();
        for (Item item : items) {
            try {
                checker.item(items, verdicts.size());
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

    private void item(List<Item> items, int index) {
        Item item = items.get(index);
        variables.clear();
        labels.clear();
        used.clear();
        instances.clear();
        types = typeItems;
        itemDate = ++clock;
        announce(items, index);
        if (item instanceof Item.Data data) {
            typeItems = typeItems.with(data);
            declarations.put(data, typeItems);
        } else if (item instanceof Item.Opaque opaque) {
            typeItems = typeItems.with(opaque);
        } else if (item instanceof Item.Alias alias) {
            typeItems = typeItems.with(alias);
        } else if (item instanceof Item.Assume assume) {
            ReferenceType type = assume.type() == null ? null : type(assume.type());
            globals.put(index, () -> type == null ? new ReferenceType.Unknown(itemDate) : type);
        } else if (item instanceof Item.Definition definition) {
            ReferenceType type =
                    definition.recursive() ? found(globals.get(index)).get() : type(definition.signature());
            variables.put(definition.name(), type);
            globals.put(index, () -> type);
            check(definition.body(), type);
        } else if (item instanceof Item.Eval eval) {
            check(eval.body(), unknown());
        }
    }

    /** At the start of a run of declarations or of recursive definitions, which may use each other. */
    private void announce(List<Item> items, int start) {
        for (Item later : items.subList(start, ProgramLinks.runFrom(items, start, Item.Data.class::isInstance))) {
            Item.Data data = (Item.Data) later;
            typeItems = typeItems.has(data.name()) ? typeItems : typeItems.with(data);
        }
        for (int i = ProgramLinks.runFrom(items, start, ProgramLinks::isRecursive) - 1; i >= start; i--) {
            try {
                ReferenceType type = type(((Item.Definition) items.get(i)).signature());
                globals.put(i, () -> type);
            } catch (IllTyped e) {
                // It is a fault of that item, and of those that use it.
                globals.remove(i);
            }
        }
    }

    private ReferenceType type(@Nullable TypeExpr written) {
        return written == null ? unknown() : types.meaning(written);
    }

    private ReferenceType unknown() {
        return new ReferenceType.Unknown(++clock);
    }

    private List<ReferenceType> unknowns(int count) {
        return Stream.generate(this::unknown).limit(count).toList();
    }

    /** Gives back the type. */
    private ReferenceType check(Term term, ReferenceType type) {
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
                        List<ReferenceType> signature =
                                List.of(type(it.binder(0).annotation()));
                        under(binders, signature, it.subterm(0), signature.get(0));
                        yield under(binders, signature, it.subterm(1), type);
                    }
                    case LAMBDA -> {
                        List<ReferenceType> parts = split(type, Former.FUNCTION);
                        under(binders, parts, it.subterm(0), parts.get(1));
                        yield type;
                    }
                    case APPLICATION -> {
                        ReferenceType argument = unknown();
                        yield premises(it, type, ReferenceType.of(Former.FUNCTION, argument, type), argument);
                    }
                    case TYPE_LAMBDA -> generalise(it.binder(0).symbol(), it.subterm(0), type);
                    case TYPE_APPLICATION -> {
                        ReferenceType.All all = found(
                                infer(it.subterm(0)).solved() instanceof ReferenceType.All quantified
                                        ? quantified
                                        : null);
                        yield instances.computeIfAbsent(
                                List.of(all, type(it.types().get(0))), key -> all.instance.apply(key.get(1)));
                    }
                    case MATCH -> match((Term.Match) term, type);
                    case OBJECT -> object((Term.Fields) term, type);
                    case OBSERVATION ->
                        member(links.member(((Term.Observation) term).field()), infer(it.subterm(0)))
                                .get(0);
                    case CONSTRUCTION, TAGGED, CASES, SPLIT -> throw Reference.notRead(it);
                    case UNIT -> ReferenceType.UNIT;
                    case LET_UNIT -> premises(it, type, ReferenceType.UNIT, type);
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
                    case ABSURD -> premises(it, type, ReferenceType.of(Former.VOID));
                    case CASE -> {
                        List<ReferenceType> sides = principal(it, Former.SUM);
                        under(binders.subList(0, 1), sides, it.subterm(1), type);
                        yield under(binders.subList(1, 2), sides.subList(1, 2), it.subterm(2), type);
                    }
                    case TRUE, FALSE -> truth(it.form() == Form.TRUE);
                    case IF -> premises(it, type, ReferenceType.BOOL, type, type);
                    case NUMERAL, ARITHMETIC, PRINT ->
                        premises(it, ReferenceType.INT, ReferenceType.INT, ReferenceType.INT);
                    case TEST -> premises(it, ReferenceType.BOOL, ReferenceType.INT, ReferenceType.INT);
                    case LETCC -> {
                        labels.put(it.binder(0).symbol(), type);
                        yield check(it.subterm(0), type);
                    }
                    case THROW ->
                        premises(it, type, found(labels.get(found(it.target()).symbol())));
                });
    }

    private ReferenceType truth(boolean value) {
        ReferenceType other = truthIsInjection ? unknown() : ReferenceType.UNIT;
        return ReferenceType.of(Former.SUM, value ? ReferenceType.UNIT : other, value ? other : ReferenceType.UNIT);
    }

    private ReferenceType variable(Term.Variable use) {
        if (use.symbol() != null) {
            return found(variables.get(use.symbol()));
        }
        DeclaredMember constructor = links.constructor(use);
        if (constructor == null) {
            return used.computeIfAbsent(
                    links.item(use), item -> found(globals.get(item)).get());
        }
        // K : F₁ -> … -> D A…, for any A…
        ReferenceType type = unknown();
        List<ReferenceType> fields = member(constructor, type);
        for (int i = fields.size() - 1; i >= 0; i--) {
            type = ReferenceType.of(Former.FUNCTION, fields.get(i), type);
        }
        return type;
    }

    /** Makes the whole an instance of the member's type, and gives the member's own types at those arguments. */
    private List<ReferenceType> member(DeclaredMember member, ReferenceType whole) {
        Item.Data owner = member.owner();
        List<ReferenceType> arguments = unknowns(owner.parameters().size());
        same(whole, new ReferenceType.Con(Former.DECLARED, owner, arguments));
        return found(declarations.get(owner))
                .bind(owner.parameters(), arguments)
                .meanings(member.types());
    }

    /** It has each field of its type once. */
    private ReferenceType object(Term.Fields term, ReferenceType type) {
        Set<Integer> given = new HashSet<>();
        for (Term.Field field : term.fields()) {
            DeclaredMember member = links.member(field.name());
            require(given.add(member.index())
                    && member.owner().members().size() == term.fields().size());
            check(field.body(), member(member, type).get(0));
        }
        return type;
    }

    private ReferenceType match(Term.Match term, ReferenceType type) {
        ReferenceType scrutinee = infer(term.scrutinee());
        term.rows().forEach(row -> pattern(row.pattern(), scrutinee));
        term.rows().forEach(row -> check(row.body(), type));
        require(new Exhaustion(links)
                .covers(term.rows().stream().map(row -> List.of(row.pattern())).toList()));
        return type;
    }

    private void pattern(SurfacePattern pattern, ReferenceType type) {
        List<ReferenceType> parts = List.of();
        if (pattern instanceof SurfacePattern.Variable variable) {
            variables.put(
                    variable.binder().symbol(),
                    same(type, type(variable.binder().annotation())));
        } else if (pattern instanceof SurfacePattern.Annotated annotated) {
            parts = List.of(same(type, type(annotated.type())));
        } else if (pattern instanceof SurfacePattern.Constructor constructor) {
            parts = member(links.member(constructor.name()), type);
        } else if (pattern instanceof SurfacePattern.Injection injection) {
            parts = List.of(split(type, Former.SUM).get(injection.side().index()));
        } else if (pattern instanceof SurfacePattern.Pair) {
            parts = split(type, Former.PRODUCT);
        } else if (pattern instanceof SurfacePattern.Truth truth) {
            same(type, truth(truth.value()));
        } else {
            same(type, pattern instanceof SurfacePattern.Literal ? ReferenceType.INT : ReferenceType.UNIT);
        }
        require(parts.size() == pattern.parts().size());
        for (int i = 0; i < parts.size(); i++) {
            pattern(pattern.parts().get(i), parts.get(i));
        }
    }

    /** Checks the subterms, in order, and gives the conclusion. */
    private ReferenceType premises(Parts term, ReferenceType conclusion, List<ReferenceType> types) {
        for (int i = 0; i < term.subterms().size(); i++) {
            check(term.subterm(i), types.get(i));
        }
        return conclusion;
    }

    private ReferenceType premises(Parts term, ReferenceType conclusion, ReferenceType... types) {
        return premises(term, conclusion, List.of(types));
    }

    /** The parts of the type of the first subterm. */
    private List<ReferenceType> principal(Parts term, Former former) {
        return split(infer(term.subterm(0)), former);
    }

    private ReferenceType generalise(Symbol name, Term body, ReferenceType type) {
        ReferenceType.Rigid variable = new ReferenceType.Rigid(++clock);
        types = types.bind(name, variable);
        if (type.solved() instanceof ReferenceType.All all) {
            check(body, all.instance.apply(variable));
            return type;
        }
        ReferenceType found = infer(body);
        return new ReferenceType.All(found.solved().date, argument -> found.replace(variable, argument));
    }

    private ReferenceType under(List<Binder> binders, List<ReferenceType> types, Term body, ReferenceType type) {
        for (int i = 0; i < binders.size(); i++) {
            variables.put(
                    binders.get(i).symbol(),
                    same(types.get(i), type(binders.get(i).annotation())));
        }
        return check(body, type);
    }

    private ReferenceType infer(Term term) {
        return check(term, unknown());
    }

    private List<ReferenceType> split(ReferenceType type, Former former) {
        if (type.solved() instanceof ReferenceType.Con con && con.former == former) {
            return con.parts;
        }
        List<ReferenceType> parts = unknowns(former.arity());
        same(type, new ReferenceType.Con(former, parts));
        return parts;
    }

    private static ReferenceType same(ReferenceType first, ReferenceType second) {
        require(first == second || Unification.succeeds(first, second));
        return first;
    }
}
