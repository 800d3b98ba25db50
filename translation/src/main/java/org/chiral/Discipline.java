package org.chiral;

/** A type system: an embedding into the core, one of the paper's λ-disciplines, or the core itself. */
public interface Discipline {
    /** What flags and JSON call it: {@code cbv}. */
    String name();

    /** What a sentence calls it: {@code by value}. */
    String title();
}
