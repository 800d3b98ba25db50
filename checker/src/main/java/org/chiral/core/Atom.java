package org.chiral.core;

import java.util.List;
import org.chiral.core.internal.FreeAtoms;

/** An opaque type or a type variable. Atoms are told apart by identity; the name is for printing. */
public final class Atom extends Type {
    private final String name;

    public Atom(String name, Polarity polarity) {
        super(Connective.ATOM, polarity);
        this.name = name;
    }

    public String name() {
        return name;
    }

    /** A new atom with this one's name and polarity. */
    public Atom fresh() {
        return new Atom(name, polarity());
    }

    @Override
    public List<Type> parts() {
        return List.of();
    }

    @Override
    FreeAtoms<Atom> atoms() {
        return FreeAtoms.of(List.of(this));
    }
}
