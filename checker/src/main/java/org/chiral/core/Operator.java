package org.chiral.core;

/** The operations on integers, which extend the paper's calculus. */
public enum Operator {
    ADD("+"),
    SUBTRACT("-"),
    MULTIPLY("*"),
    EQUAL("=="),
    LESS("<"),
    /** Writes its one operand, and returns it. */
    PRINT("print");

    private final String symbol;

    Operator(String symbol) {
        this.symbol = symbol;
    }

    /** The surface spelling. */
    public String symbol() {
        return symbol;
    }

    public int arity() {
        return this == PRINT ? 1 : 2;
    }

    /** Whether the result is {@code I + I}, with {@code ιL ⟨⟩} for true, rather than {@code Int}. */
    public boolean isTest() {
        return this == EQUAL || this == LESS;
    }
}
