package org.chiral;

import java.util.Optional;

/**
 * A place where a discipline needs a type, and how it came by one.
 *
 * @param wanted what is needed, as in "the type of the parameter `x`"
 * @param type absent if the site is missing
 * @param from the annotation or the literal that gave the type, if it is written or carried
 */
public record Site(Range range, String wanted, Status status, Optional<TypeText> type, Optional<Range> from) {
    /** How a site came by its type. */
    public enum Status {
        /** The annotation stands at the site. */
        WRITTEN,
        /** An annotation or a literal elsewhere reaches it. */
        CARRIED,
        INFERRED,
        MISSING
    }
}
