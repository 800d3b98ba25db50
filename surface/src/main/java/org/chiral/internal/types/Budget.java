package org.chiral.internal.types;

/** Aliases and type arguments can double a graph at each line, so the types that one item may build are bounded. */
final class Budget {
    static final int NODES = 1_000_000;

    /** On top of that, so that no item reaches the limit by its length alone. */
    static final int PER_ANNOTATION = 100;

    private static final int LEVELS = 20_000;

    private long nodesLeft;
    private int levelsLeft;

    Budget() {
        this(NODES, LEVELS);
    }

    private Budget(long nodes, int levels) {
        this.nodesLeft = nodes;
        this.levelsLeft = levels;
    }

    static Budget unbounded() {
        return new Budget(Long.MAX_VALUE, Integer.MAX_VALUE);
    }

    void countAnnotation() {
        nodesLeft += PER_ANNOTATION;
    }

    /** Counts a node. */
    void spend() {
        if (--nodesLeft < 0) {
            throw new TypeTooLarge(NODES, "nodes");
        }
    }

    /** Counts a node whose parts are built next, until {@link #leave}. */
    void enter() {
        spend();
        if (levelsLeft-- < 0) {
            throw new TypeTooLarge(LEVELS, "levels of nesting");
        }
    }

    void leave() {
        levelsLeft++;
    }
}
