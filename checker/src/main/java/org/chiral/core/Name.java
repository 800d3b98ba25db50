package org.chiral.core;

import org.chiral.core.internal.IdentityHashes;
import org.jspecify.annotations.Nullable;

/**
 * A variable or a covariable. Names are told apart by identity, so none can be captured; the text is for printing. Its
 * binder gives a name its polarity, and puts it in the checked context X or the synthesised context Σ.
 */
public final class Name {
    private final int serial = IdentityHashes.next();
    private final String text;
    private final Origin origin;
    private final boolean generated;

    private Name(String text, Origin origin, boolean generated) {
        this.text = text;
        this.origin = origin;
        this.generated = generated;
    }

    /** A name that the user wrote. Blame stops at its occurrences. */
    public static Name written(String text, Origin binder) {
        return new Name(text, binder, false);
    }

    /** A name that an embedding made up. Blame passes through it. */
    public static Name generated(String hint, Origin binder) {
        return new Name(hint, binder, true);
    }

    public String text() {
        return text;
    }

    public Origin origin() {
        return origin;
    }

    public boolean isGenerated() {
        return generated;
    }

    @Override
    public String toString() {
        return text;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other;
    }

    /** Neighbours in a term get neighbouring hashes, so a large table of them is visited in order and stays in the cache. */
    @Override
    public int hashCode() {
        return serial;
    }
}
