package org.chiral.dsl.internal.parser;

import java.util.ArrayDeque;
import java.util.Deque;
import org.chiral.dsl.internal.lexer.Dialect;
import org.chiral.dsl.internal.lexer.Lexeme;
import org.chiral.dsl.internal.lexer.Scanner;
import org.chiral.dsl.internal.messages.Fault;
import org.jspecify.annotations.Nullable;

/**
 * Holds an item to the limits from its tokens alone, so that it is refused before the parser spends memory on it.
 * Three kinds of nesting are counted, each by itself: brackets; forms that reach to the right, such as {@code let}, a
 * parameter or an arrow; and chains of arguments and operators.
 */
public final class Limits {
    public static final int MAX_LEVELS = 20_000;

    /** No term has been read at this level of precedence. */
    private static final int NONE = -1;

    /** What stands between an opener and its closer. */
    private static final class Frame {
        private final Lexeme closer;
        private final int bracketsOutside;
        private final int formsOutside;

        /** The height of the current application, product, sum and comparison. */
        private final int[] chains = {NONE, NONE, NONE, NONE};

        private int forms;
        private int height;
        private boolean parameters;

        Frame(Lexeme closer, int brackets, int forms) {
            this.closer = closer;
            this.bracketsOutside = brackets;
            this.formsOutside = forms;
            this.forms = forms;
        }
    }

    private final Deque<Frame> outer = new ArrayDeque<>();
    private Frame frame = new Frame(Lexeme.END, 0, 0);
    private @Nullable String excess;
    private int bangs;
    private Lexeme previous = Lexeme.END;

    private Limits() {}

    /** The first place at which an item passes a limit, if it does. Its offsets count from the item's start. */
    public static @Nullable Fault check(Dialect dialect, String text, Cutter.Piece piece) {
        if (piece.end() - piece.start() <= MAX_LEVELS) {
            return null;
        }
        String item = text.substring(piece.start(), piece.end());
        Limits limits = new Limits();
        Scanner scanner = new Scanner(dialect, item);
        for (Lexeme lexeme = scanner.nextVisible(); lexeme != Lexeme.END; lexeme = scanner.nextVisible()) {
            if (lexeme == Lexeme.NUMBER && Numerals.isTooLarge(item, scanner.start(), scanner.end())) {
                return new Fault(
                        scanner.start(), scanner.start() + 1, "this integer is over the limit of a million bits");
            }
            if (dialect == Dialect.SYSL) {
                limits.passCore(lexeme);
            } else {
                limits.passSurface(lexeme, scanner.inType());
            }
            limits.previous = lexeme;
            if (scanner.end() == item.length()) {
                limits.endPhrase();
            }
            if (limits.excess != null) {
                return new Fault(
                        scanner.start(), scanner.end(), limits.excess + " over the nesting limit of 20,000 levels");
            }
        }
        return null;
    }

    private void passSurface(Lexeme lexeme, boolean inType) {
        bangs = lexeme == Lexeme.BANG ? bangs + 1 : 0;
        if (lexeme == frame.closer) {
            close();
            return;
        }
        switch (lexeme) {
            case OPEN -> openBracket(Lexeme.CLOSE);
            case OPEN_SQUARE -> openBracket(Lexeme.CLOSE_SQUARE);
            case OPEN_BRACE -> openBracket(Lexeme.CLOSE_BRACE);
            case LET, LETCC -> openForm(Lexeme.IN);
            case IF -> openForm(Lexeme.ELSE);
            case CASE -> openForm(Lexeme.OF);
            case LAMBDA, BIG_LAMBDA, FORALL -> {
                open(Lexeme.DOT, frame.bracketsOutside);
                frame.parameters = true;
            }
            case ARROW, LOLLIPOP, AMPERSAND -> rightOperator();
            case STAR, PLUS, MINUS -> {
                if (inType) {
                    rightOperator();
                } else {
                    fold(lexeme == Lexeme.STAR ? 1 : 2);
                }
            }
            case DOUBLE_EQUALS, LESS_THAN -> fold(3);
            case BANG -> demand(bangs, "this chain of `!` is");
            case COMMA, SEMICOLON, COLON, EQUALS, THEN, FAT_ARROW -> endPhrase();
            default -> {
                if (!lexeme.startsItem()) {
                    operand(0);
                }
            }
        }
    }

    private void passCore(Lexeme lexeme) {
        if (lexeme == frame.closer) {
            close();
            return;
        }
        switch (lexeme) {
            case OPEN -> openBracket(Lexeme.CLOSE);
            case OPEN_SQUARE -> openBracket(Lexeme.CLOSE_SQUARE);
            case OPEN_ANGLE -> openBracket(Lexeme.CLOSE_ANGLE);
            case LESS_THAN -> openBracket(Lexeme.GREATER_THAN);
            case OPEN_BRACE -> openForm(Lexeme.CLOSE_BRACE);
            case COMMA, SEMICOLON, BAR, COLON, DOUBLE_COLON, EQUALS, FAT_ARROW -> endPhrase();
            // The sign in `exists a+.` has been counted, and is one form with its dot.
            case DOT -> {
                if (previous != Lexeme.PLUS) {
                    form();
                }
            }
            case STAR, PAR, PLUS, AMPERSAND, TILDE, NOT, DOWN, UP, DOUBLE_DOWN, DOUBLE_UP -> form();
            case BANG, WHY_NOT, INL, INR, FST, SND, PACK, INST -> form();
            default -> {}
        }
        frame.chains[0] = NONE;
    }

    private void openBracket(Lexeme closer) {
        open(closer, frame.bracketsOutside + 1);
        demand(frame.bracketsOutside, "these brackets are");
    }

    private void openForm(Lexeme closer) {
        form();
        open(closer, frame.bracketsOutside);
    }

    private void open(Lexeme closer, int brackets) {
        outer.push(frame);
        frame = new Frame(closer, brackets, frame.forms);
        // Only a text that does not parse can open more frames than it has brackets and forms.
        demand(outer.size() / 3, "these forms are");
    }

    private void close() {
        int formsInside = frame.parameters ? frame.forms : frame.formsOutside;
        endPhrase();
        Frame inner = frame;
        frame = outer.pop();
        if (inner.closer.endsPhrase()) {
            operand(inner.height);
        } else {
            frame.height = Math.max(frame.height, inner.height);
            frame.forms = Math.max(formsInside, inner.closer == Lexeme.DOT ? inner.formsOutside + 1 : 0);
        }
    }

    private void form() {
        demand(++frame.forms, "this chain of forms is");
    }

    private void rightOperator() {
        endChains();
        form();
    }

    private void operand(int height) {
        if (frame.parameters) {
            form();
        } else {
            extend(0, height);
        }
    }

    /** A chain that associates to the left is one higher than the higher of its two parts. */
    private void extend(int level, int height) {
        int before = frame.chains[level];
        frame.chains[level] = before == NONE ? height : Math.max(before, height) + 1;
        demand(frame.chains[level], level == 0 ? "this chain of arguments is" : "this chain of operators is");
    }

    /** An operator of this level ends the tighter chains. */
    private void fold(int level) {
        for (int tighter = 0; tighter < level; tighter++) {
            if (frame.chains[tighter] != NONE) {
                extend(tighter + 1, frame.chains[tighter]);
                frame.chains[tighter] = NONE;
            }
        }
    }

    private void endChains() {
        fold(3);
        frame.height = Math.max(frame.height, frame.chains[3]);
        frame.chains[3] = NONE;
    }

    private void endPhrase() {
        endChains();
        frame.forms = frame.formsOutside;
        frame.parameters = false;
    }

    private void demand(int levels, String subject) {
        if (levels > MAX_LEVELS && excess == null) {
            excess = subject;
        }
    }
}
