package org.chiral.semantics.internal.machine;

/** A run has used up its fuel, or has made an integer that is past the limit. */
public final class Stopped extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final boolean outOfFuel;

    public Stopped(boolean outOfFuel) {
        super(null, null, false, false);
        this.outOfFuel = outOfFuel;
    }

    public boolean isOutOfFuel() {
        return outOfFuel;
    }
}
