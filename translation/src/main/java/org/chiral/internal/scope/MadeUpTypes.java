package org.chiral.internal.scope;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.chiral.surface.SurfaceType;
import org.jspecify.annotations.Nullable;

/**
 * The opaque types that inference has made up for the parts of one open variable's type. Items that know nothing of the
 * same part get the same type for it, and so can be used together.
 */
public final class MadeUpTypes {
    private final Map<Integer, MadeUpTypes> parts = new HashMap<>();
    private @Nullable SurfaceType here;

    public synchronized MadeUpTypes part(int index) {
        return parts.computeIfAbsent(index, unused -> new MadeUpTypes());
    }

    /** The type for this part. The first item to ask for it supplies it. */
    public synchronized SurfaceType type(Supplier<SurfaceType> fresh) {
        here = here == null ? fresh.get() : here;
        return here;
    }
}
