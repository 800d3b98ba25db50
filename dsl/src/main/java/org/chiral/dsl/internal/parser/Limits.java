package org.chiral.dsl.internal.parser;

import java.util.Objects;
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

    private static final int LOOSEST = 5;

    /** What stands between an opener and its closer. */
    private static final class Frame {
        private final @Nullable Frame outer;
        private final Lexeme closer;
        private final int bracketsOutside;
        private final int formsOutside;

        /** The height of the current application, product, sum, comparison, conjunction and disjunction. */
        private final int[] chains = {NONE, NONE, NONE, NONE, NONE, NONE};

        private int forms;

        /** The forms that reach to its end, or to the next {@code ;}: a definition's parameters, and a tuple's pairs. */
        private int lasting;

        /** How many atoms have come before an {@code =}: a name, and then its parameters. */
        private int head;

        private int commas;
        private int height;
        private boolean parameters;

        Frame(@Nullable Frame outer, Lexeme closer, int brackets, int forms) {
            this.outer = outer;
            this.closer = closer;
            this.bracketsOutside = brackets;
            this.formsOutside = forms;
            this.forms = forms;
        }
    }

    private final Dialect dialect;
    private final String text;
    private final int start;
    private Frame frame = new Frame(null, Lexeme.END, 0, 0);
    private int frames;
    private int bangs;
    private boolean inType;
    private Lexeme previous = Lexeme.END;
    private int tokenStart;
    private int tokenEnd;
    private @Nullable Fault excess;

    private Limits(Dialect dialect, String text, int start) {
        this.dialect = dialect;
        this.text = text;
        this.start = start;
    }

    /** Whether the text of one item is within the limits. */
    public static boolean allow(Dialect dialect, String item) {
        return item.length() <= MAX_LEVELS
                || after(dialect, item, 0, item.length()).finish() == null;
    }

    /** Having passed an item's tokens from its start up to an offset. */
    static Limits after(Dialect dialect, String text, int start, int end) {
        Limits limits = new Limits(dialect, text, start);
        Scanner scanner = new Scanner(dialect, text, start);
        for (Lexeme lexeme = scanner.nextVisible();
                lexeme != Lexeme.END && scanner.end() <= end;
                lexeme = scanner.nextVisible()) {
            limits.pass(lexeme, scanner);
        }
        return limits;
    }

    /** Takes the token at which the scanner stands. */
    void pass(Lexeme lexeme, Scanner scanner) {
        if (excess != null) {
            return;
        }
        tokenStart = scanner.start();
        tokenEnd = scanner.end();
        if (lexeme == Lexeme.NUMBER && Numerals.isTooLarge(text, tokenStart, tokenEnd)) {
            excess = new Fault(
                    tokenStart - start, tokenStart - start + 1, "this integer is over the limit of a million bits");
        } else if (dialect.isCore()) {
            // The words of an equation's left side do not nest.
            if (scanner.inCore()) {
                passCore(lexeme);
            }
        } else {
            passSurface(lexeme, scanner.inType());
        }
        previous = lexeme;
    }

    /** The first place at which the item passes a limit, if it does. Its offsets count from the item's start. */
    @Nullable
    Fault finish() {
        endPhrase();
        return excess;
    }

    private void passSurface(Lexeme lexeme, boolean inType) {
        this.inType = inType;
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
            case SLASH, PERCENT -> fold(1);
            case DOUBLE_EQUALS, NOT_EQUALS, LESS_THAN, LESS_EQUALS, GREATER_THAN, GREATER_EQUALS -> fold(3);
            case DOUBLE_AMPERSAND -> fold(4);
            case DOUBLE_BAR -> fold(LOOSEST);
            case DOT, REC -> {}
            case BANG -> demand(bangs, "this chain of `!` is");
            case COLON, THEN, FAT_ARROW, BAR -> endPhrase();
            // The first comma makes the pair that the brackets count for.
            case COMMA -> last(frame.commas++ == 0 ? 0 : 1);
            case EQUALS -> last(Math.max(0, frame.head - 1));
            case SEMICOLON -> {
                frame.head = 0;
                last(-frame.lasting);
            }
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
            case COMMA, SEMICOLON, BAR, COLON, DOUBLE_COLON, EQUALS, FAT_ARROW, LESS_EQUALS -> endPhrase();
            // The sign in `exists a+.` has been counted, and is one form with its dot.
            case DOT -> {
                if (previous != Lexeme.PLUS) {
                    form();
                }
            }
            case STAR, PAR, PLUS, AMPERSAND, TILDE, NOT, DOWN, UP, DOUBLE_DOWN, DOUBLE_UP -> form();
            case BANG, WHY_NOT, INL, INR, FST, SND, PACK, INST -> form();
            // A name that another follows is a tag.
            case NAME -> {
                if (previous == Lexeme.NAME) {
                    form();
                }
            }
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
        frame = new Frame(frame, closer, brackets, frame.forms);
        // Only a text that does not parse can open more frames than it has brackets and forms.
        demand(++frames / 3, "these forms are");
    }

    private void close() {
        int formsInside = frame.parameters ? frame.forms : frame.formsOutside;
        endPhrase();
        Frame inner = frame;
        frame = Objects.requireNonNull(inner.outer);
        frames--;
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

    /** Ends a phrase, and opens forms that outlast the next. */
    private void last(int forms) {
        frame.lasting += forms;
        endPhrase();
        demand(frame.forms, "this chain of forms is");
    }

    private void rightOperator() {
        endChains();
        form();
    }

    private void operand(int height) {
        frame.head += inType ? 0 : 1;
        if (frame.parameters) {
            form();
        } else {
            extend(0, height);
        }
    }

    /** A chain that associates to the left is one higher than the higher of its two parts. */
    private void extend(int level, int height) {
        int[] chains = frame.chains;
        chains[level] = chains[level] == NONE ? height : Math.max(chains[level], height) + 1;
        if (chains[level] > MAX_LEVELS) {
            refuse(level == 0 ? "this chain of arguments is" : "this chain of operators is");
        }
    }

    /** An operator of this level ends the tighter chains. */
    private void fold(int level) {
        int[] chains = frame.chains;
        for (int tighter = 0; tighter < level; tighter++) {
            if (chains[tighter + 1] == NONE) {
                chains[tighter + 1] = chains[tighter];
            } else if (chains[tighter] != NONE) {
                extend(tighter + 1, chains[tighter]);
            }
            chains[tighter] = NONE;
        }
    }

    private void endChains() {
        fold(LOOSEST);
        frame.height = Math.max(frame.height, frame.chains[LOOSEST]);
        frame.chains[LOOSEST] = NONE;
    }

    private void endPhrase() {
        endChains();
        frame.forms = frame.formsOutside + frame.lasting;
        frame.parameters = false;
    }

    private void demand(int levels, String subject) {
        if (levels > MAX_LEVELS) {
            refuse(subject);
        }
    }

    private void refuse(String subject) {
        if (excess == null) {
            excess = new Fault(
                    tokenStart - start, tokenEnd - start, subject + " over the nesting limit of 20,000 levels");
        }
    }
}
