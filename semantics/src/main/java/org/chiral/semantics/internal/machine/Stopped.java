package org.chiral.semantics.internal.machine;

/** A run has gone past a limit. */
public final class Stopped extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** What a run may have too much of. */
    public enum Limit {
        FUEL,
        INTEGER,
        MEMORY
    }

    private final Limit limit;

    public Stopped(Limit limit) {
        super(null, null, false, false);
        this.limit = limit;
    }

    public Limit limit() {
        return limit;
    }
}
