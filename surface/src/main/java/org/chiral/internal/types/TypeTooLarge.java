package org.chiral.internal.types;

import java.util.Locale;

/** Expanding aliases or instantiating quantifiers has built more than one item may. */
public final class TypeTooLarge extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final boolean inferred;

    TypeTooLarge(int limit, String unit) {
        super(String.format(
                Locale.ROOT, "the types of this item expand to more than the limit of %,d %s", limit, unit));
        this.inferred = false;
    }

    private TypeTooLarge(TypeTooLarge cause) {
        super(cause.getMessage(), cause);
        this.inferred = true;
    }

    /** The same, for an item that is within the limit as it is written. */
    public TypeTooLarge whenInferred() {
        return new TypeTooLarge(this);
    }

    public boolean isInferred() {
        return inferred;
    }
}
