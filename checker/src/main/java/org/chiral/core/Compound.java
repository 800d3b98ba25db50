package org.chiral.core;

import java.util.List;
import org.chiral.core.internal.FreeAtoms;

/** A connective applied to its parts. */
final class Compound extends Type {

    private final List<Type> parts;
    private final FreeAtoms<Atom> atoms;

    Compound(Connective connective, Polarity polarity, List<Type> parts) {
        super(connective, polarity);
        this.parts = parts;
        this.atoms = atomsOf(parts);
    }

    @Override
    public List<Type> parts() {
        return parts;
    }

    @Override
    FreeAtoms<Atom> atoms() {
        return atoms;
    }
}
