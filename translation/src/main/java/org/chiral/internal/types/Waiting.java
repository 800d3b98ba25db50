package org.chiral.internal.types;

import java.util.List;
import org.chiral.core.internal.DeepStack;
import org.chiral.core.internal.FreeAtoms;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * A substitution that waits at a {@code forall} until the body is asked for. So n type arguments pass over the innermost
 * body once, not n times.
 */
public final class Waiting {
    private final SurfaceType forall;
    private final SurfaceSubstitution substitution;
    private final Symbol variable;
    private volatile @Nullable List<SurfaceType> parts;

    Waiting(SurfaceType forall, SurfaceSubstitution substitution) {
        this.forall = forall;
        this.substitution = substitution;
        this.variable = substitution.variableOf(forall);
    }

    /** A small type is quick to copy. A vast one is copied at once too, since only then is a budget there to stop it. */
    static boolean isWorthIt(SurfaceType forall) {
        return forall.size() > Budget.PER_ANNOTATION && forall.size() <= Budget.NODES;
    }

    /** The type before the substitution. */
    public SurfaceType forall() {
        return forall;
    }

    public SurfaceSubstitution substitution() {
        return substitution;
    }

    public Symbol variable() {
        return variable;
    }

    public FreeAtoms<Symbol> atoms() {
        return substitution.atomsAfter(forall);
    }

    public boolean hasHoles() {
        return substitution.holesAfter(forall);
    }

    /** The body, which is built once. */
    public List<SurfaceType> parts() {
        List<SurfaceType> built = parts;
        return built == null ? DeepStack.call(this::build) : built;
    }

    private synchronized List<SurfaceType> build() {
        List<SurfaceType> built = parts;
        if (built == null) {
            built = List.of(substitution.bodyOf(forall, variable, Budget.unbounded()));
            parts = built;
        }
        return built;
    }
}
