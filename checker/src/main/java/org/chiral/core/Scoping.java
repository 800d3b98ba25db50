package org.chiral.core;

/**
 * Which names may be copied and dropped. The typing rules are the same under every scoping.
 *
 * @param splitBranches divide X between the branches of a match, as the paper prints the rule, rather than share it
 * @param strictPromotion forbid linear names in {@code ⇑(e :: A)} and {@code ⇓(e :: N)}
 */
public record Scoping(Structure structure, boolean splitBranches, boolean strictPromotion) {
    public static final Scoping CARTESIAN = new Scoping(Structure.CARTESIAN, false, false);
    public static final Scoping LINEAR = new Scoping(Structure.LINEAR, false, false);
    public static final Scoping LNL_BANG = new Scoping(Structure.LNL_BANG, false, false);
    public static final Scoping LNL = new Scoping(Structure.LNL, false, false);

    /** The contexts that have the cartesian rules for covers and thinnings. */
    public enum Structure {
        /** All of them. */
        CARTESIAN,
        /** None. */
        LINEAR,
        /** Negative inputs. */
        LNL_BANG,
        /** Negative inputs and positive outputs: all of X. */
        LNL
    }

    public Scoping withSplitBranches() {
        return new Scoping(structure, true, strictPromotion);
    }

    public Scoping withStrictPromotion() {
        return new Scoping(structure, splitBranches, true);
    }

    /** Whether a name in X must be used exactly once. */
    public boolean isLinearInX(Polarity polarity) {
        return structure == Structure.LINEAR || (structure == Structure.LNL_BANG && polarity == Polarity.POSITIVE);
    }

    /** Whether a name in Σ must be used exactly once. */
    public boolean isLinearInSigma() {
        return structure != Structure.CARTESIAN;
    }
}
