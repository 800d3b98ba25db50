package org.chiral.internal.types;

import java.util.ArrayList;
import java.util.List;
import org.chiral.surface.Former;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.Term;
import org.chiral.surface.internal.Parts;
import org.chiral.surface.internal.TextbookRule;
import org.jspecify.annotations.Nullable;

/**
 * The type of the body of a {@code /\}. In a large type, the quantifiers that the next introductions open are given those
 * introductions' variables in the same pass. So n nested {@code /\} copy the innermost body once, whatever their names.
 */
public final class TypeAbstractionBody {
    private final Budget budget;

    private TypeAbstractionBody(Budget budget) {
        this.budget = budget;
    }

    /** The atom is the one that the variable of the {@code /\} stands for. */
    public static SurfaceType body(Term body, SurfaceType atom, SurfaceType forall, Substitutions substitutions) {
        if (atom.symbol() == forall.symbol() || forall.size() <= Budget.PER_ANNOTATION) {
            return substitutions.instantiate(forall, atom);
        }
        return new TypeAbstractionBody(substitutions.budget)
                .along(body, forall.part(0), new SurfaceSubstitution().with(forall.symbol(), atom));
    }

    private SurfaceType along(@Nullable Term term, SurfaceType type, SurfaceSubstitution renaming) {
        if (term instanceof Term.TypeLambda lambda && type.former() == Former.FORALL) {
            SurfaceSubstitution inside = renaming.with(type.symbol(), SurfaceType.atom(lambda.variable()));
            SurfaceType body = along(lambda.body(), type.part(0), inside);
            return renaming.withAlias(type, SurfaceType.forall(lambda.variable(), body), budget);
        }
        Parts form = term == null ? null : Parts.of(term);
        if (form == null
                || !form.rule().isIntroduction()
                || form.rule().conclusion().former() != type.former()
                || form.rule().conclusion().declaration() != type.declaration()) {
            return renaming.apply(type, budget);
        }
        List<SurfaceType> parts = new ArrayList<>(2);
        for (int i = 0; i < type.parts().size(); i++) {
            parts.add(along(subterm(form, i), type.part(i), renaming));
        }
        return renaming.withAlias(type, type.with(parts), budget);
    }

    /** The subterm of an introduction that has one part of its type, if any has. */
    private static @Nullable Term subterm(Parts introduction, int part) {
        TextbookRule rule = introduction.rule();
        for (int i = 0; i < rule.subterms().size(); i++) {
            if (rule.subterms().get(i).type() == rule.conclusion().part(part)) {
                return introduction.subterms().get(i);
            }
        }
        return null;
    }
}
