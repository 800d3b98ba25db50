package org.chiral.internal.types;

import java.util.Objects;
import java.util.Optional;
import org.chiral.core.internal.DeepStack;
import org.chiral.core.internal.FreeAtoms;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.Symbol;
import org.chiral.surface.internal.LazyParts;
import org.jspecify.annotations.Nullable;

/**
 * The parts of a {@code forall} at which a substitution waits: one body, which is built when it is first asked for. So n type
 * arguments pass over the innermost body once, not n times.
 */
public final class PendingBody extends LazyParts {
    private final SurfaceType forall;
    private final SurfaceSubstitution substitution;
    private final Symbol variable;
    private volatile @Nullable SurfaceType body;

    PendingBody(SurfaceType forall, SurfaceSubstitution substitution) {
        this.forall = forall;
        this.substitution = substitution;
        this.variable = substitution.variableOf(forall);
    }

    /** What waits at the head of a type, if anything does. */
    public static Optional<PendingBody> at(SurfaceType type) {
        return type.parts() instanceof PendingBody waiting ? Optional.of(waiting) : Optional.empty();
    }

    /** A small type is quick to copy. A vast one is copied at once too, since only then is a budget there to stop it. */
    static boolean isWorthIt(SurfaceType forall) {
        return forall.size() > Budget.PER_ANNOTATION && forall.size() <= Budget.NODES;
    }

    SurfaceType type() {
        return SurfaceType.forall(variable, SurfaceType.HOLE).with(this);
    }

    /** The type before the substitution. */
    public SurfaceType forall() {
        return forall;
    }

    public SurfaceSubstitution substitution() {
        return substitution;
    }

    @Override
    public Symbol variable() {
        return variable;
    }

    @Override
    public FreeAtoms<Symbol> atoms() {
        return substitution.atomsAfter(forall);
    }

    @Override
    public boolean hasHoles() {
        return substitution.holesAfter(forall);
    }

    @Override
    public int size() {
        return 1;
    }

    @Override
    public SurfaceType get(int index) {
        Objects.checkIndex(index, 1);
        SurfaceType built = body;
        return built == null ? DeepStack.call(this::build) : built;
    }

    private synchronized SurfaceType build() {
        SurfaceType built = body;
        if (built == null) {
            built = substitution.bodyOf(forall, variable, Budget.unbounded());
            body = built;
        }
        return built;
    }
}
