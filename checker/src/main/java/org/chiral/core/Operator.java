package org.chiral.core;

/** The operations on integers, which extend the paper's calculus. */
public enum Operator {
    ADD("+"),
    SUBTRACT("-"),
    MULTIPLY("*"),
    EQUAL("=="),
    LESS("<"),
    /** Writes its one operand, and returns it. */
    PRINT("print"),
    /** Rounds down; {@code x / 0} is 0. */
    DIVIDE("/"),
    /** Has the sign of the divisor; {@code x % 0} is x. */
    REMAINDER("%"),
    LESS_OR_EQUAL("<="),
    GREATER(">"),
    GREATER_OR_EQUAL(">="),
    NOT_EQUAL("!="),
    /**
     * {@code ιL ⟨⟩} if its operands are equal, and otherwise {@code ιR} of the first, which can so be tested again though
     * it is linear. Only the core has it.
     */
    SPLIT("split");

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

    /** Whether the result is {@code I + I}, with {@code ιL ⟨⟩} for true. */
    public boolean isTest() {
        return switch (this) {
            case EQUAL, NOT_EQUAL, LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL -> true;
            case ADD, SUBTRACT, MULTIPLY, DIVIDE, REMAINDER, PRINT, SPLIT -> false;
        };
    }
}
