package org.chiral.internal.types;

import java.util.ArrayList;
import java.util.List;
import org.chiral.surface.Former;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.Term;
import org.jspecify.annotations.Nullable;

/**
 * The type of the body of a {@code /\}. In a large type, the quantifiers that the next introductions open are given those
 * introductions' variables in the same pass. So n nested {@code /\} copy the innermost body once, whatever their names.
 */
public final class Opening {
    private final Budget budget;

    private Opening(Budget budget) {
        this.budget = budget;
    }

    /** The atom is the one that the variable of the {@code /\} stands for. */
    public static SurfaceType body(
            Term.TypeLambda term, SurfaceType atom, SurfaceType forall, Substitutions substitutions) {
        if (atom.symbol() == forall.symbol() || forall.size() <= Budget.PER_ANNOTATION) {
            return substitutions.instantiate(forall, atom);
        }
        return new Opening(substitutions.budget)
                .along(term.body(), forall.part(0), new SurfaceSubstitution().with(forall.symbol(), atom));
    }

    private SurfaceType along(@Nullable Term term, SurfaceType type, SurfaceSubstitution renaming) {
        if (term instanceof Term.TypeLambda lambda && type.former() == Former.FORALL) {
            SurfaceSubstitution inside = renaming.with(type.symbol(), SurfaceType.atom(lambda.variable()));
            SurfaceType body = along(lambda.body(), type.part(0), inside);
            return renaming.withAlias(type, SurfaceType.forall(lambda.variable(), body), budget);
        }
        if (term == null || !introduces(term, type.former())) {
            return renaming.apply(type, budget);
        }
        List<SurfaceType> parts = new ArrayList<>(2);
        for (int i = 0; i < type.former().arity(); i++) {
            parts.add(along(subterm(term, i), type.part(i), renaming));
        }
        return renaming.withAlias(type, type.with(parts), budget);
    }

    private static boolean introduces(Term term, Former head) {
        return switch (head) {
            case FUNCTION -> term instanceof Term.Lambda;
            case SUM -> term instanceof Term.Injection;
            case PRODUCT -> term instanceof Term.Pair;
            case WITH -> term instanceof Term.Lazy;
            case BANG -> term instanceof Term.Bang;
            default -> false;
        };
    }

    /** The subterm of an introduction that has one part of its type, if any has. */
    private static @Nullable Term subterm(Term introduction, int part) {
        if (introduction instanceof Term.Lambda lambda) {
            return part == 1 ? lambda.body() : null;
        }
        if (introduction instanceof Term.Injection injection) {
            return part == injection.side().index() ? injection.payload() : null;
        }
        return introduction.subterms().get(part);
    }
}
