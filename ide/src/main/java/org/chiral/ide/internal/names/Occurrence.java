package org.chiral.ide.internal.names;

import org.chiral.ide.internal.api.Extent;
import org.jspecify.annotations.Nullable;

/**
 * A name in the text.
 *
 * @param type whether it is in the namespace of types
 * @param binder where it is bound, which for a binder is its own extent; null if it is not
 */
public record Occurrence(
        Extent extent, String name, boolean type, @Nullable Extent binder) {
    /** Tells the two namespaces apart. */
    public record Key(String name, boolean type) {}

    public Key key() {
        return new Key(name, type);
    }

    Occurrence boundAt(@Nullable Extent place) {
        return new Occurrence(extent, name, type, place);
    }
}
