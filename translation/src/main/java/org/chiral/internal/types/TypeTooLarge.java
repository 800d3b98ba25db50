package org.chiral.internal.types;

import java.util.Locale;

/** Expanding aliases or instantiating quantifiers has built more than one item may. */
public final class TypeTooLarge extends RuntimeException {
    private static final long serialVersionUID = 1L;

    TypeTooLarge(int limit, String unit) {
        super(String.format(
                Locale.ROOT, "the types of this item expand to more than the limit of %,d %s", limit, unit));
    }
}
