package org.chiral.surface.internal;

import java.util.AbstractList;
import org.chiral.core.internal.FreeAtoms;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.Symbol;

/** The parts of a {@code forall} whose body is not built yet. They say what a type must know without building it. */
public abstract class LazyParts extends AbstractList<SurfaceType> {
    protected LazyParts() {}

    public abstract Symbol variable();

    public abstract FreeAtoms<Symbol> atoms();

    public abstract boolean hasHoles();
}
