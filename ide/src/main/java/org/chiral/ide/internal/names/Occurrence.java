package org.chiral.ide.internal.names;

import org.chiral.ide.internal.api.Extent;
import org.jspecify.annotations.Nullable;

/**
 * A name in the text.
 *
 * @param binder where it is bound, which for a binder is its own extent; null if it is not
 */
public record Occurrence(
        Extent extent,
        String name,
        Namespace namespace,
        @Nullable Extent binder) {
    /** Tells the namespaces apart. */
    public record Key(String name, Namespace namespace) {}

    public Key key() {
        return new Key(name, namespace);
    }

    Occurrence boundAt(@Nullable Extent place) {
        return new Occurrence(extent, name, namespace, place);
    }
}
