package org.chiral.ide.internal.text;

import org.chiral.dsl.internal.lexer.Dialect;
import org.chiral.dsl.internal.lexer.Letters;
import org.chiral.dsl.internal.lexer.Lexeme;
import org.chiral.dsl.internal.lexer.Scanner;
import org.chiral.internal.equations.FormWords;

/** The tokens of a text, with what the tokens before tell about each: whether a name there is that of a type. */
public final class Words {
    /** A part of an equation. In the other languages every token is on the left. */
    public enum Side {
        LEFT,
        RIGHT,
        NEEDS,
        WHERE
    }

    private static final int OUTSIDE = Integer.MAX_VALUE;

    private final Dialect dialect;
    private final String text;
    private final Scanner scanner;
    private Lexeme item = Lexeme.END;
    private Lexeme previous = Lexeme.END;
    private Side side = Side.LEFT;
    private boolean typeParameters;
    private int brackets;
    private int bracketsAtType = OUTSIDE;

    /** Starts at an offset, which must be the start of the text or of an item. */
    public Words(Dialect dialect, String text, int offset) {
        this.dialect = dialect;
        this.text = text;
        this.scanner = new Scanner(dialect, text, offset);
    }

    public Lexeme next() {
        Lexeme lexeme = scanner.next();
        if (lexeme.startsItem()) {
            item = lexeme;
            side = Side.LEFT;
            brackets = 0;
            bracketsAtType = OUTSIDE;
        }
        if (!lexeme.isHidden()) {
            typeParameters = lexeme == Lexeme.BIG_LAMBDA || (typeParameters && lexeme == Lexeme.NAME);
            if (dialect.isCore()) {
                passCore(lexeme);
            }
            previous = lexeme;
        }
        return lexeme;
    }

    private void passCore(Lexeme lexeme) {
        switch (lexeme) {
            case OPEN, OPEN_SQUARE -> brackets++;
            case CLOSE, CLOSE_SQUARE -> bracketsAtType = --brackets < bracketsAtType ? OUTSIDE : bracketsAtType;
            case COMMA, EQUALS -> bracketsAtType = OUTSIDE;
            case MAPS_TO, NEEDS, WHERE -> {
                side = lexeme == Lexeme.MAPS_TO ? Side.RIGHT : lexeme == Lexeme.NEEDS ? Side.NEEDS : Side.WHERE;
                bracketsAtType = OUTSIDE;
            }
            default -> {}
        }
        if (lexeme == Lexeme.COLON
                || lexeme == Lexeme.DOUBLE_COLON
                || (lexeme == Lexeme.OPEN_SQUARE && (previous == Lexeme.PACK || previous == Lexeme.INST))) {
            bracketsAtType = Math.min(bracketsAtType, brackets);
        }
    }

    public int start() {
        return scanner.start();
    }

    public int end() {
        return scanner.end();
    }

    /** The current token, as a name in normal form. */
    public String name() {
        return Letters.normalise(text.substring(start(), end()));
    }

    public boolean inType() {
        return dialect == Dialect.SYSL || side != Side.LEFT
                ? item == Lexeme.TYPE || side == Side.WHERE || bracketsAtType != OUTSIDE
                : typeParameters || scanner.inType();
    }

    public Side side() {
        return side;
    }

    /** Whether the current name is a keyword of a form, as {@code fst} is on the left of an equation. */
    public boolean isFormKeyword() {
        return dialect == Dialect.EMB
                && (side == Side.LEFT || side == Side.NEEDS)
                && (!FormWords.isName(name()) || (item == Lexeme.TYPE && name().matches("(co)?data")));
    }

    /** Whether the item is a setting, such as an {@code embedding} line. */
    public boolean inHeader() {
        return item == Lexeme.EMBEDDING
                || item == Lexeme.SCOPING
                || item == Lexeme.FRAGMENT
                || item == Lexeme.EXTENDS
                || item == Lexeme.EVALUATES
                || item == Lexeme.FOR;
    }
}
