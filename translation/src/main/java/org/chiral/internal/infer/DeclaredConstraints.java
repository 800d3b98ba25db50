package org.chiral.internal.infer;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.chiral.surface.DataType;
import org.chiral.surface.Former;
import org.chiral.surface.Span;
import org.chiral.surface.SurfacePattern;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.Symbol;
import org.chiral.surface.Term;
import org.chiral.surface.TypeExpr;
import org.jspecify.annotations.Nullable;

/** The rules whose types come from a {@code data} or {@code codata} item, or from a pattern. */
final class DeclaredConstraints {
    private final Constraints constraints;
    private final Unifier unifier;

    /** A constructor that lacks fields is the likeliest slip, so it does not get to say what its place wants. */
    private final Deque<Runnable> partial = new ArrayDeque<>();

    DeclaredConstraints(Constraints constraints) {
        this.constraints = constraints;
        this.unifier = constraints.unifier;
    }

    /** {@code K t₁ … tₘ : Fₘ₊₁ -> … -> D A…}. The place is heard first, so that a wrong field is the one to fail. */
    void construction(Term.Construction term, SurfaceType place) {
        DataType owner = term.constructor().owner();
        int given = term.arguments().size();
        boolean saturated = given == term.constructor().types().size();
        SurfaceType type = saturated ? unifier.shaped(term, place, owner) : unifier.given(unifier.blank(owner), term);
        List<SurfaceType> fields = types(term, term.name(), term.constructor(), type);
        if (!saturated) {
            for (int i = fields.size() - 1; i >= given; i--) {
                type = SurfaceType.of(Former.FUNCTION, fields.get(i), type);
            }
            SurfaceType function = unifier.given(type, term);
            if (unifier.isUnknown(place)) {
                partial.push(() -> unifier.unify(term, function, place));
            } else {
                unifier.unify(term, function, place);
            }
        }
        for (int i = 0; i < given; i++) {
            constraints.check(term.arguments().get(i), fields.get(i));
        }
    }

    /** Visits a term, and then fits to their places the constructors in it that lack fields. */
    void checkWhole(Term term, SurfaceType type) {
        int earlier = partial.size();
        constraints.check(term, type);
        while (partial.size() > earlier) {
            partial.pop().run();
        }
    }

    /** <code>{ d = t; … } : D A…</code>, if each {@code t : F}. */
    void object(Term.Fields term, SurfaceType place) {
        DataType owner = term.type();
        SurfaceType type = owner == null ? SurfaceType.HOLE : unifier.shaped(term, place, owner);
        for (Term.Field field : term.fields()) {
            DataType.Member member = field.name().member();
            constraints.check(
                    field.body(),
                    member == null || member.owner() != owner
                            ? unifier.unknown()
                            : types(term, field.name().span(), member, type).get(0));
        }
    }

    /** The type of {@code t.d}. */
    SurfaceType observation(Term.Observation term) {
        DataType.Member field = term.field().member();
        SurfaceType type = field == null ? unifier.unknown() : unifier.given(unifier.blank(field.owner()), term);
        constraints.check(term.subject(), type);
        return field == null
                ? SurfaceType.HOLE
                : types(term, term.field().span(), field, type).get(0);
    }

    /** The patterns come first, so that a polymorphic scrutinee meets what they say of it. */
    void match(Term.Match term, SurfaceType place) {
        SurfaceType type = unifier.unknown();
        term.rows().forEach(row -> pattern(row.pattern(), type));
        constraints.check(term.scrutinee(), type);
        term.rows().forEach(row -> constraints.check(row.body(), place));
    }

    private void pattern(SurfacePattern pattern, SurfaceType type) {
        // A constraint is placed at a term. This one has the pattern's text.
        Term at = new Term.Unit(pattern.span());
        List<SurfaceType> parts = List.of();
        if (pattern instanceof SurfacePattern.Variable variable) {
            constraints.bind(
                    variable.binder().symbol(), stated(at, variable.binder().annotation(), type));
        } else if (pattern instanceof SurfacePattern.Annotated annotated) {
            parts = List.of(stated(at, annotated.type(), type));
        } else if (pattern instanceof SurfacePattern.Pair) {
            SurfaceType pair = unifier.shaped(at, type, Former.PRODUCT);
            parts = List.of(unifier.part(pair, 0), unifier.part(pair, 1));
        } else if (pattern instanceof SurfacePattern.Injection injection) {
            parts = List.of(unifier.part(
                    unifier.shaped(at, type, Former.SUM), injection.side().of(0, 1)));
        } else if (pattern instanceof SurfacePattern.Constructor constructor) {
            DataType.Member member = constructor.name().member();
            parts = member == null
                    ? parts
                    : types(at, constructor.name().span(), member, unifier.shaped(at, type, member.owner()));
        } else {
            SurfaceType constant = pattern instanceof SurfacePattern.Literal
                    ? SurfaceType.INT
                    : pattern instanceof SurfacePattern.Truth ? SurfaceType.BOOL : SurfaceType.UNIT;
            unifier.unify(at, unifier.given(constant, at), type);
        }
        for (int i = 0; i < pattern.parts().size(); i++) {
            pattern(pattern.parts().get(i), i < parts.size() ? parts.get(i) : unifier.unknown());
        }
    }

    private SurfaceType stated(Term at, @Nullable TypeExpr annotation, SurfaceType type) {
        if (annotation == null) {
            return type;
        }
        SurfaceType written = constraints.written(at, annotation);
        unifier.unify(at, written, type);
        return written;
    }

    /** The types of a member at the arguments of a declared type. The member's name answers for the rest of each. */
    private List<SurfaceType> types(Term at, Span name, DataType.Member member, SurfaceType declared) {
        Map<Symbol, SurfaceType> arguments = new HashMap<>();
        for (Symbol parameter : member.owner().parameters()) {
            arguments.put(parameter, unifier.part(declared, arguments.size()));
        }
        List<SurfaceType> types = new ArrayList<>(member.types().size());
        for (SurfaceType generic : member.types()) {
            SurfaceType type = generic.declaration() == member.owner() && isGeneric(generic, member.owner())
                    ? declared
                    : unifier.substitutions.apply(generic, arguments);
            types.add(unifier.given(type, at, new TypeExpr.Inferred(name, type)));
        }
        return types;
    }

    /** Whether a use of a declared type has its parameters for arguments, so that a long list can share one type. */
    private static boolean isGeneric(SurfaceType use, DataType owner) {
        return IntStream.range(0, use.parts().size())
                .allMatch(i -> use.part(i).former() == Former.ATOM
                        && use.part(i).symbol() == owner.parameters().get(i));
    }
}
