package org.chiral.surface;

/** The head of a surface type. */
public enum Former {
    INT(0),
    UNIT(0),
    VOID(0),
    /** {@code A * B}. */
    PRODUCT(2),
    /** {@code A + B}. */
    SUM(2),
    /** {@code A -> B}, or {@code A -o B} in the linear calculus. */
    FUNCTION(2),
    /** {@code A & B}. */
    WITH(2),
    /** {@code !A}. */
    BANG(1),
    /** {@code forall a. A}. */
    FORALL(1),
    /** An opaque type or a type variable. */
    ATOM(0),
    /** The core's {@code Top} or {@code CoTop}. It cannot be written, and is printed {@code _}. */
    UNCONSTRAINED(0),
    /** What stands for a missing annotation. It cannot be written, and is printed {@code _}. */
    HOLE(0),
    /** A {@code data} or {@code codata} type. It has one part for each of its parameters, whatever its arity here. */
    DECLARED(0);

    private final int arity;

    Former(int arity) {
        this.arity = arity;
    }

    public int arity() {
        return arity;
    }
}
