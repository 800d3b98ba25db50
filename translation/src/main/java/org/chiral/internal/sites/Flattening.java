package org.chiral.internal.sites;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.chiral.embedding.FreeVariable;
import org.chiral.embedding.Place;
import org.chiral.internal.scope.Global;
import org.chiral.internal.types.Substitutions;
import org.chiral.surface.Binder;
import org.chiral.surface.DataType;
import org.chiral.surface.Former;
import org.chiral.surface.Span;
import org.chiral.surface.SurfacePattern;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.Symbol;
import org.chiral.surface.Term;
import org.chiral.surface.internal.FlatTerm;
import org.chiral.surface.internal.Form;
import org.chiral.surface.internal.Patterns;
import org.jspecify.annotations.Nullable;

/**
 * Puts an item's matches and constructors in terms of the forms that have equations. The user's own subterms stay as they
 * are. Each new term knows its type if that was carried, and otherwise which text an annotation would reach it from.
 */
public final class Flattening {
    /**
     * What is known of a term or a variable that flattening made.
     *
     * @param source the term at which its type would have to be written
     * @param whole it has the very type of the source, so a site here is one there
     */
    public record Implied(Term source, @Nullable KnownType type, boolean whole) {
        Implied inside(@Nullable KnownType part) {
            return new Implied(source, part, false);
        }
    }

    final Elaboration elaboration;
    final PayloadStyle style;
    private final Map<Term, Term> flat = new IdentityHashMap<>(0);
    private final Map<Term, Implied> terms = new IdentityHashMap<>(0);
    private final Map<Term, Place> places = new IdentityHashMap<>(0);
    private final Map<Term, SurfacePattern> patterns = new IdentityHashMap<>(0);
    private final Map<Symbol, Implied> variables = new HashMap<>(0);
    private final Set<Symbol> parameters = new HashSet<>(0);
    private @Nullable FreeVariable uncovered;

    /** Whether the arguments of a constructor that lacks some are bound from the last. */
    private final boolean rightToLeft;

    public Flattening(Elaboration elaboration, PayloadStyle style, boolean rightToLeft) {
        this.rightToLeft = rightToLeft;
        this.elaboration = elaboration;
        this.style = style;
        for (Term term : elaboration.nested()) {
            if (term instanceof Term.Match match
                    && Patterns.isParameter(match)
                    && match.scrutinee() instanceof Term.Variable it) {
                patterns.put(it, match.rows().get(0).pattern());
                parameters.add(it.symbol());
            }
            flat.put(
                    term,
                    term instanceof Term.Match match
                            ? new FlatMatch(this, match).term()
                            : curried((Term.Construction) term));
        }
    }

    public boolean isEmpty() {
        return flat.isEmpty();
    }

    /** The flat form of a match or a constructor; any other term as it is. */
    public Term flat(Term term) {
        return flat.getOrDefault(term, term);
    }

    public @Nullable Implied implied(Term term) {
        return terms.get(term);
    }

    public @Nullable Implied implied(Symbol variable) {
        return variables.get(variable);
    }

    /** Whether the user did not write the name. */
    public boolean isGenerated(Symbol variable) {
        return variables.containsKey(variable) || parameters.contains(variable);
    }

    /** Who takes the blame for a term. */
    public Place place(Term term) {
        Place place = places.isEmpty() ? null : places.get(term);
        return place == null ? Place.of(term) : place;
    }

    /** The pattern that tests a term, if the term is a part of a scrutinee or a parameter, and so has no text. */
    public @Nullable SurfacePattern pattern(Term term) {
        return patterns.get(term);
    }

    /** The postulate of type {@code Void} that stands where a case is missing, if one is. */
    public @Nullable FreeVariable uncovered() {
        return uncovered;
    }

    Term absurd(Span span) {
        if (uncovered == null) {
            Global global =
                    new Global(new Symbol("uncovered", span), Global.Kind.POSTULATE, SurfaceType.VOID, null, null);
            uncovered = new FreeVariable(
                    global.name(), new Term.Variable(span, "uncovered", null), Optional.of(global.annotation()));
        }
        return new Term.Absurd(span, uncovered.firstUse());
    }

    /** With fields to come, {@code K t} is {@code let x = t in \y. K (x, y)}. */
    private Term curried(Term.Construction term) {
        DataType.Member constructor = term.constructor();
        int given = term.arguments().size();
        Implied whole = new Implied(term, elaboration.typeOf(term), true);
        KnownType result = Carrying.result(term, whole.type);
        if (given == constructor.types().size()) {
            return blamed(tagged(constructor, term.arguments(), new Implied(term, result, true)), Place.of(term));
        }
        List<Binder> binders = new ArrayList<>();
        for (int i = 0; i < constructor.types().size(); i++) {
            binders.add(fresh(
                    "x",
                    term.span(),
                    whole.inside(result == null ? null : result.field(constructor, i, substitutions()))));
        }
        Term body = tagged(constructor, binders.stream().map(this::use).toList(), whole.inside(result));
        KnownType type = result;
        for (int i = binders.size() - 1; i >= 0; i--) {
            int field = i < given && rightToLeft ? given - 1 - i : i;
            Binder binder = binders.get(field);
            if (i >= given && type != null) {
                SurfaceType domain = Objects.requireNonNull(Objects.requireNonNull(implied(binder.symbol())).type)
                        .type();
                type = type.with(SurfaceType.of(Former.FUNCTION, domain, type.type()));
            }
            body = made(
                    i >= given
                            ? new Term.Lambda(term.span(), binder, body)
                            : new Term.Let(term.span(), binder, term.arguments().get(field), body),
                    whole.inside(type));
            body = i <= given ? blamed(body, Place.of(term)) : body;
        }
        return body;
    }

    /** {@code K (t, …, t)}. */
    Term tagged(DataType.Member constructor, List<Term> fields, Implied whole) {
        Span span = whole.source.span();
        List<Implied> tuples = tuples(constructor, whole);
        int last = tuples.size() - 1;
        Term payload = last < fields.size() ? fields.get(last) : made(new Term.Unit(span), tuples.get(last));
        for (int i = last - 1; i >= 0; i--) {
            payload = made(new Term.Pair(span, fields.get(i), payload), tuples.get(i));
        }
        if (style != PayloadStyle.FORCED) {
            return withPayload(constructor, payload, whole);
        }
        Binder evaluated = fresh("p", span, tuples.get(0));
        return made(new Term.Let(span, evaluated, payload, withPayload(constructor, use(evaluated), whole)), whole);
    }

    Term withPayload(DataType.Member constructor, Term payload, Implied whole) {
        BigInteger index = BigInteger.valueOf(constructor.index());
        return made(
                new FlatTerm(whole.source.span(), Form.TAGGED, constructor.owner(), index, List.of(), List.of(payload)),
                whole);
    }

    /** The payload, and each shorter tuple in it, down to its last component. */
    List<Implied> tuples(DataType.Member constructor, Implied whole) {
        KnownType owner = KnownType.ofOwner(constructor.owner(), whole.source.span(), whole.type);
        KnownType type = owner == null ? null : style.payload(constructor, owner, substitutions());
        List<Implied> tuples = new ArrayList<>();
        for (int i = 0; i < Math.max(1, style.width(constructor)); i++) {
            type = i == 0 || type == null ? type : type.part(Former.PRODUCT, 1);
            tuples.add(whole.inside(
                    type == null && i == constructor.types().size()
                            ? KnownType.evident(whole.source, SurfaceType.UNIT)
                            : type));
        }
        return tuples;
    }

    Substitutions substitutions() {
        return elaboration.types().substitutions();
    }

    Binder fresh(String name, Span span, Implied about) {
        Symbol symbol = new Symbol(name, span);
        variables.put(symbol, about);
        return new Binder(span, symbol, null);
    }

    /** A use of a variable that {@link #fresh} made. */
    Term use(Binder binder) {
        return use(binder, binder.span(), Objects.requireNonNull(variables.get(binder.symbol())));
    }

    Term use(Binder binder, Span span, Implied about) {
        return made(new Term.Variable(span, binder.symbol().name(), binder.symbol()), about);
    }

    /** Notes a new term. It takes no blame of its own. */
    Term made(Term term, Implied about) {
        terms.put(term, about);
        return blamed(term, Place.within(about.source));
    }

    Term blamed(Term term, Place place) {
        places.put(term, place);
        return term;
    }

    /** A new term is blamed as the value that a pattern meets. */
    Term tested(Term term, SurfacePattern pattern) {
        patterns.put(term, pattern);
        return blamed(term, new Place(pattern.span(), Optional.of(term), Optional.empty(), false));
    }
}
