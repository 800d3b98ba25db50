package org.chiral.core;

/** The paper's superscripts ⁺ and ⁻. Each rule is written once, with its polarity as a parameter. */
public enum Polarity {
    POSITIVE,
    NEGATIVE;

    public Polarity opposite() {
        return this == POSITIVE ? NEGATIVE : POSITIVE;
    }

    public <T> T of(T positive, T negative) {
        return this == POSITIVE ? positive : negative;
    }
}
