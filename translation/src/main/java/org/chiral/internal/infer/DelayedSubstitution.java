package org.chiral.internal.infer;

import java.util.HashMap;
import java.util.Map;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.Symbol;
import org.chiral.surface.Term;

/** {@code [argument/variable]}, in types whose unknowns may come to mention the variable. */
final class DelayedSubstitution {
    private final Unifier unifier;
    private final Term at;
    private final Symbol variable;
    private final SurfaceType argument;
    private final boolean renames;
    private final Map<SurfaceType, SurfaceType> images = new HashMap<>();

    /** It {@code renames} if the argument is a new variable. */
    DelayedSubstitution(Unifier unifier, Term at, Symbol variable, SurfaceType argument, boolean renames) {
        this.unifier = unifier;
        this.at = at;
        this.variable = variable;
        this.argument = argument;
        this.renames = renames;
    }

    SurfaceType in(SurfaceType type) {
        SurfaceType known = unifier.resolver(unknown -> images.computeIfAbsent(unknown, this::image))
                .apply(type);
        SurfaceType image = unifier.substitutions.instantiate(SurfaceType.forall(variable, known), argument);
        return unifier.given(image, at, unifier.source(type));
    }

    /** The image of an unknown waits for its solution. If there is none, it is taken not to mention the variable. */
    private SurfaceType image(SurfaceType unknown) {
        unifier.guessed |= !renames;
        if (!unifier.agenda.hasRoom()) {
            return unknown;
        }
        SurfaceType image = unifier.unknown();
        unifier.agenda.add(() -> doubt(unknown, image), () -> link(unknown, image));
        return image;
    }

    private int doubt(SurfaceType unknown, SurfaceType image) {
        if (!unifier.isUnknown(unknown) || (renames && !unifier.isUnknown(image))) {
            return Agenda.SURE;
        }
        return unifier.isUnknown(image) ? Agenda.CONSTANT + 1 : Agenda.CONSTANT;
    }

    /** A renaming can be undone, so it links the two whichever is solved. */
    private void link(SurfaceType unknown, SurfaceType image) {
        if (!unifier.isUnknown(unknown)) {
            unifier.unify(at, in(unknown), image);
        } else if (renames && !unifier.isUnknown(image)) {
            SurfaceType original = SurfaceType.atom(variable);
            unifier.unify(
                    at, unknown, new DelayedSubstitution(unifier, at, argument.symbol(), original, true).in(image));
        } else {
            unifier.unify(at, unknown, image);
        }
    }
}
