package org.chiral.core.internal.print;

/** The two ways to print a match. Both read back as the same term. */
public enum Shapes {
    /** Shapes nest, and a comatch has its shape first. */
    NESTED,
    /** The paper's literal form, with one rule of the core for each shape. */
    FLAT
}
