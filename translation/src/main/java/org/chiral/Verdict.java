package org.chiral;

import java.util.Locale;

/** What a discipline makes of an item. Where several apply, the first one here is given. */
public enum Verdict {
    /** The item uses a form that the discipline lacks. */
    UNSUPPORTED,
    /** It uses a definition that the discipline rejected, and whose type is not declared. */
    BLOCKED,
    /** The checker reports an error that no hole causes, or a name is unbound. */
    ILL_TYPED,
    /** A site is missing. */
    NEEDS_ANNOTATION,
    OK;

    /** As reports spell it: {@code needs-annotation}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
