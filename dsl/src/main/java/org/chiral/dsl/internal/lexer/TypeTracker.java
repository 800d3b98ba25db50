package org.chiral.dsl.internal.lexer;

/** Follows the tokens of a λ-program to tell whether a type is being read: there {@code -o} is an arrow. */
final class TypeTracker {
    private static final int OUTSIDE = Integer.MAX_VALUE;

    private int brackets;
    private int bracketsAtStart = OUTSIDE;
    private boolean typeItem;
    private boolean quantifier;

    boolean inType() {
        return typeItem || bracketsAtStart != OUTSIDE;
    }

    void pass(Lexeme lexeme) {
        if (lexeme.startsItem()) {
            brackets = 0;
            bracketsAtStart = OUTSIDE;
            quantifier = false;
            typeItem = lexeme == Lexeme.TYPE || lexeme.startsData();
        }
        switch (lexeme) {
            case OPEN -> brackets++;
            case OPEN_SQUARE -> bracketsAtStart = Math.min(bracketsAtStart, ++brackets);
            case COLON -> bracketsAtStart = Math.min(bracketsAtStart, brackets);
            case CLOSE, CLOSE_SQUARE -> bracketsAtStart = --brackets < bracketsAtStart ? OUTSIDE : bracketsAtStart;
            case EQUALS -> bracketsAtStart = OUTSIDE;
            case FORALL -> quantifier = true;
            case DOT -> {
                bracketsAtStart = quantifier ? bracketsAtStart : OUTSIDE;
                quantifier = false;
            }
            default -> {}
        }
    }
}
