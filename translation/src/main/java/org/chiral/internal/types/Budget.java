package org.chiral.internal.types;

/** Aliases and type arguments can double a graph at each line, so the types that one item may build are bounded. */
final class Budget {
    private static final int NODES = 1_000_000;
    private static final int LEVELS = 20_000;

    private int built;
    private int depth;

    /** Counts a node. */
    void spend() {
        if (++built > NODES) {
            throw new TypeTooLarge(NODES, "nodes");
        }
    }

    /** Counts a node whose parts are built next, until {@link #leave}. */
    void enter() {
        spend();
        if (depth++ > LEVELS) {
            throw new TypeTooLarge(LEVELS, "levels of nesting");
        }
    }

    void leave() {
        depth--;
    }
}
