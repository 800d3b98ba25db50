package org.chiral;

import java.util.Locale;

/** The stable kind of a diagnostic. */
public enum Code {
    SYNTAX,
    ENCODING,
    LIMIT,
    UNBOUND,
    WRONG_SORT,
    POLARITY,
    MISMATCH,
    CONFLICTING_USES,
    MISSING_ANNOTATION,
    LINEAR_COPIED,
    LINEAR_DROPPED,
    LINEAR_BRANCHES,
    LINEAR_PROMOTED,
    ESCAPE,
    UNSUPPORTED,
    BLOCKED,
    MISSING_CASE,
    UNREACHABLE;

    /** As reports spell it: {@code conflicting-uses}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
