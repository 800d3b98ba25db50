package org.chiral.internal.embed;

import java.util.Optional;
import org.chiral.Language;
import org.chiral.core.internal.Subtyping;
import org.chiral.embedding.CallByValue;
import org.chiral.surface.Former;
import org.chiral.surface.SurfaceType;

/**
 * The paper's order on λ-types: equality up to bound names, extended congruently with ⊤. It is the core's order on
 * their by-value translations, so a shared type is never unfolded, and a hole fits everything.
 */
public final class TypeOrder {
    private final CoreTypes types;
    private final Subtyping subtyping = new Subtyping();

    public TypeOrder(Language language) {
        this.types = new CoreTypes(new CallByValue(), language);
    }

    public boolean fits(SurfaceType subtype, SurfaceType type) {
        return subtype == type || subtyping.fits(types.translate(subtype), types.translate(type));
    }

    /** {@code A ∧ B}, the greatest lower bound. */
    public Optional<SurfaceType> meet(SurfaceType left, SurfaceType right) {
        return left == right
                ? Optional.of(left)
                : subtyping.merge(types.translate(left), types.translate(right)).map(types::readBack);
    }

    /** The least upper bound: the domain of the meet of two functions. */
    public Optional<SurfaceType> join(SurfaceType left, SurfaceType right) {
        return meet(
                        SurfaceType.of(Former.FUNCTION, left, SurfaceType.UNIT),
                        SurfaceType.of(Former.FUNCTION, right, SurfaceType.UNIT))
                .map(function -> function.part(0));
    }
}
