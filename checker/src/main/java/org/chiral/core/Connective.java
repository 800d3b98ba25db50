package org.chiral.core;

/** The head of a type. Each constant is a dual pair: with a polarity, it is one connective of the paper. */
public enum Connective {
    /** {@code I} and {@code ⊥}. */
    UNIT(0),
    /** {@code A ⊗ B} and {@code A ⅋ B}. */
    TENSOR(2),
    /** {@code 0} and {@code 1}. */
    ZERO(0),
    /** {@code A + B} and {@code A × B}. */
    SUM(2),
    /** {@code ∼N} and {@code ¬A}. */
    NEGATION(1),
    /** {@code ↓N} and {@code ↑A}. */
    SHIFT(1),
    /** {@code ⇓N} and {@code ⇑A}, the shifts that System LNL adds. */
    ADJOINT(1),
    /** {@code ∃a. A} and {@code ∀a. N}. */
    QUANTIFIER(1),
    /** An opaque type or a type variable. */
    ATOM(0),
    /** {@code Int}, which is positive. */
    INT(0),
    /** {@code Top} and {@code CoTop}: the type of an unused name. */
    TOP(0),
    /** What stands for a missing annotation. It fits everything, so that checking goes on. */
    HOLE(0),
    /** A {@link Declared} type. Its definition, and not this constant, gives the number and polarity of its parts. */
    DECLARED(0);

    private final int arity;

    Connective(int arity) {
        this.arity = arity;
    }

    public int arity() {
        return arity;
    }

    /** The polarity of the parts of a type with this head: negations and shifts cross to the other side. */
    public Polarity partPolarity(Polarity whole) {
        return this == NEGATION || isShift() ? whole.opposite() : whole;
    }

    /** Whether this is one of the four shifts, under which ≼ flips. */
    public boolean isShift() {
        return this == SHIFT || this == ADJOINT;
    }
}
