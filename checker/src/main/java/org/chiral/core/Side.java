package org.chiral.core;

/** Which half of a binary connective: the L and R of ιL, ιR, πL and πR. */
public enum Side {
    LEFT,
    RIGHT;

    /** The index of this half among a type's parts. */
    public int index() {
        return ordinal();
    }

    public <T> T of(T left, T right) {
        return this == LEFT ? left : right;
    }
}
