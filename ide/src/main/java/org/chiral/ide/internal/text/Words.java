package org.chiral.ide.internal.text;

import java.util.ArrayDeque;
import java.util.Deque;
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

    /** For each open brace of a λ-program, whether it holds fields; else it holds rows. */
    private final Deque<Boolean> braces = new ArrayDeque<>();

    /** How many binding forms are still to meet their dot. Any other dot comes before a field. */
    private int binders;

    private boolean fieldNext;
    private boolean field;
    private boolean constructor;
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
            binders = 0;
            braces.clear();
            bracketsAtType = OUTSIDE;
        }
        if (!lexeme.isHidden()) {
            typeParameters = lexeme == Lexeme.BIG_LAMBDA || (typeParameters && lexeme == Lexeme.NAME);
            if (dialect.isCore()) {
                passCore(lexeme);
            } else {
                passSurface(lexeme);
            }
            previous = lexeme;
        }
        return lexeme;
    }

    private void passSurface(Lexeme lexeme) {
        field = fieldNext && lexeme == Lexeme.NAME;
        constructor =
                item == Lexeme.DATA && lexeme == Lexeme.NAME && (previous == Lexeme.EQUALS || previous == Lexeme.BAR);
        fieldNext = false;
        switch (lexeme) {
            case LAMBDA, BIG_LAMBDA, FORALL -> binders++;
            case DOT -> {
                fieldNext = binders == 0;
                binders = Math.max(0, binders - 1);
            }
            case OPEN_BRACE -> {
                fieldNext = previous != Lexeme.OF;
                braces.push(fieldNext);
            }
            case SEMICOLON -> fieldNext = !braces.isEmpty() && braces.element();
            case CLOSE_BRACE -> braces.poll();
            default -> {}
        }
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
                : typeParameters || (scanner.inType() && !field && !constructor);
    }

    /** Whether the current name is that of a field of a λ-program. */
    public boolean isField() {
        return field;
    }

    /** Whether a {@code data} item of a λ-program declares the current name as a constructor. */
    public boolean declaresConstructor() {
        return constructor;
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
