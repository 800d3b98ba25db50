package org.chiral.core;

import java.util.List;
import org.chiral.core.internal.DeepStack;
import org.chiral.core.internal.FreeAtoms;
import org.chiral.core.internal.IdentityHashes;
import org.chiral.core.internal.Subtyping;
import org.jspecify.annotations.Nullable;

/**
 * A polarised type. It is a shared graph, which may stand for a tree too large to walk: visit each node once, by
 * identity. For that reason equality is identity; {@link #isEquivalentTo} compares structure.
 */
public abstract sealed class Type permits Compound, Atom, Quantified, Declared {
    public static final Type INT = new Compound(Connective.INT, Polarity.POSITIVE, List.of());

    private final int serial = IdentityHashes.next();
    private final Connective connective;
    private final Polarity polarity;

    Type(Connective connective, Polarity polarity) {
        this.connective = connective;
        this.polarity = polarity;
    }

    /**
     * A type with any head but an {@link Atom}, a {@link Quantified} or a {@link Declared}.
     *
     * @throws IllegalArgumentException if the parts are too few or too many, or of the wrong polarity
     */
    public static Type of(Connective connective, Polarity polarity, Type... parts) {
        boolean formed = connective != Connective.ATOM
                && connective != Connective.QUANTIFIER
                && connective != Connective.DECLARED
                && (connective != Connective.INT || polarity == Polarity.POSITIVE)
                && parts.length == connective.arity();
        for (Type part : parts) {
            formed &= part.polarity == connective.partPolarity(polarity);
        }
        if (!formed) {
            throw new IllegalArgumentException("these parts do not form a " + polarity + " " + connective);
        }
        return new Compound(connective, polarity, List.of(parts));
    }

    /** {@code ↓N} or {@code ↑A}. */
    public static Type shift(Type body) {
        return of(Connective.SHIFT, body.polarity.opposite(), body);
    }

    /** {@code ⇓N} or {@code ⇑A}. */
    public static Type adjoint(Type body) {
        return of(Connective.ADJOINT, body.polarity.opposite(), body);
    }

    /** {@code ∼N} or {@code ¬A}. */
    public static Type negation(Type body) {
        return of(Connective.NEGATION, body.polarity.opposite(), body);
    }

    /** {@code A ⊗ B} or {@code A ⅋ B}. */
    public static Type tensor(Type left, Type right) {
        return of(Connective.TENSOR, left.polarity, left, right);
    }

    /** {@code A + B} or {@code A × B}. */
    public static Type sum(Type left, Type right) {
        return of(Connective.SUM, left.polarity, left, right);
    }

    /** {@code I} or {@code ⊥}. */
    public static Type unit(Polarity polarity) {
        return of(Connective.UNIT, polarity);
    }

    /** {@code 0} or {@code 1}. */
    public static Type zero(Polarity polarity) {
        return of(Connective.ZERO, polarity);
    }

    /** {@code Top} or {@code CoTop}. */
    public static Type top(Polarity polarity) {
        return of(Connective.TOP, polarity);
    }

    public static Type hole(Polarity polarity) {
        return of(Connective.HOLE, polarity);
    }

    public final Connective connective() {
        return connective;
    }

    public final Polarity polarity() {
        return polarity;
    }

    public final boolean is(Connective head) {
        return connective == head;
    }

    public final boolean is(Connective head, Polarity side) {
        return connective == head && polarity == side;
    }

    /** The operands of the connective; for a quantifier, its body; for a declared type, its arguments. */
    public abstract List<Type> parts();

    public final Type part(int index) {
        return parts().get(index);
    }

    /**
     * The same head over other parts. A quantifier keeps its variable.
     *
     * @throws IllegalArgumentException if the parts are too few or too many, or of the wrong polarity
     */
    public final Type withParts(List<Type> parts) {
        if (parts.equals(parts())) {
            return this;
        }
        if (this instanceof Quantified quantified && parts.size() == 1 && parts.get(0).polarity == polarity) {
            return new Quantified(quantified.variable(), parts.get(0));
        }
        return this instanceof Declared declared
                ? declared.definition().apply(parts)
                : of(connective, polarity, parts.toArray(new Type[0]));
    }

    /** Whether each type fits the other: holes aside, they differ at most in the names of bound variables. */
    public final boolean isEquivalentTo(Type other) {
        return DeepStack.call(() -> new Subtyping().equivalent(this, other));
    }

    abstract FreeAtoms<Atom> atoms();

    static FreeAtoms<Atom> atomsOf(List<Type> parts) {
        FreeAtoms<Atom> atoms = FreeAtoms.none();
        for (int i = 0; i < parts.size(); i++) {
            atoms = atoms.and(parts.get(i).atoms());
        }
        return atoms;
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return this == other;
    }

    @Override
    public final int hashCode() {
        return serial;
    }
}
