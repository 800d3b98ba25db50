package org.chiral.semantics.internal.residual;

import org.jspecify.annotations.Nullable;

/** The code of a {@link Block}, in some form. */
public abstract class Routine {
    /** Gives the block to go on with, whose arguments it has left in the registers; null at an output. */
    public abstract @Nullable Block run(Processor processor);
}
