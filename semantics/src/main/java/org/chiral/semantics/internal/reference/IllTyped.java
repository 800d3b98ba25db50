package org.chiral.semantics.internal.reference;

import org.jspecify.annotations.Nullable;

/** Ends the reference typechecker's work on an item. */
final class IllTyped extends RuntimeException {
    private static final long serialVersionUID = 1L;

    IllTyped() {
        super(null, null, false, false);
    }

    static <T> T found(@Nullable T entry) {
        if (entry == null) {
            throw new IllTyped();
        }
        return entry;
    }

    static void require(boolean condition) {
        if (!condition) {
            throw new IllTyped();
        }
    }
}
