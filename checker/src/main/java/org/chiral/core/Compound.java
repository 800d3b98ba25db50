package org.chiral.core;

import java.util.List;

/** A connective applied to its parts. */
final class Compound extends Type {
    private final List<Type> parts;
    private final long atoms;

    Compound(Connective connective, Polarity polarity, List<Type> parts) {
        super(connective, polarity);
        this.parts = parts;
        long inParts = 0;
        for (Type part : parts) {
            inParts |= part.atoms();
        }
        this.atoms = inParts;
    }

    @Override
    public List<Type> parts() {
        return parts;
    }

    @Override
    long atoms() {
        return atoms;
    }
}
