package org.chiral.embedding;

import org.chiral.core.Polarity;

/** The order of evaluation that an embedding means to give a program. */
public enum Strategy {
    /** A term becomes a positive expression, and its variables live in Σ. */
    BY_VALUE(Polarity.POSITIVE),
    /** A term becomes a negative pattern, and its variables live in X. */
    BY_NAME(Polarity.NEGATIVE);

    private final Polarity polarity;

    Strategy(Polarity polarity) {
        this.polarity = polarity;
    }

    /** The polarity of every translated type. */
    public Polarity polarity() {
        return polarity;
    }
}
