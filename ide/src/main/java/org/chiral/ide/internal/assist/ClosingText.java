package org.chiral.ide.internal.assist;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.stream.Collectors;
import org.chiral.dsl.internal.lexer.Dialect;
import org.chiral.dsl.internal.lexer.Lexeme;
import org.chiral.dsl.internal.lexer.Scanner;

/** The text that finishes every form that the start of a λ-calculus item leaves open. */
final class ClosingText {
    private static final String FUNCTION = "\\x. x";

    /** The tokens that an open form still needs, in order, each with what follows it. */
    private final Deque<Needed> needed = new ArrayDeque<>();

    /** For each open brace, what parts the two sides of its rows or fields. */
    private final Deque<Lexeme> rowSigns = new ArrayDeque<>();

    private boolean codata;

    private record Needed(Lexeme lexeme, String rest) {}

    private ClosingText() {}

    static String of(Dialect dialect, String start) {
        ClosingText closers = new ClosingText();
        Scanner scanner = new Scanner(dialect, start);
        Lexeme previous = Lexeme.END;
        for (Lexeme lexeme = scanner.nextVisible(); lexeme != Lexeme.END; lexeme = scanner.nextVisible()) {
            closers.pass(previous, lexeme);
            previous = lexeme;
        }
        return closers.needed.stream()
                .map(next -> " " + next.lexeme.spelling() + " " + next.rest)
                .collect(Collectors.joining());
    }

    private void pass(Lexeme previous, Lexeme lexeme) {
        if (!needed.isEmpty() && needed.element().lexeme == lexeme) {
            needed.pop();
            if (lexeme == Lexeme.CLOSE_BRACE) {
                rowSigns.pop();
            }
            return;
        }
        if (lexeme == Lexeme.SEMICOLON && !needed.isEmpty() && needed.element().lexeme == Lexeme.CLOSE_BRACE) {
            need(rowSigns.element(), "x");
        }
        switch (lexeme) {
            case OPEN -> {
                need(Lexeme.CLOSE, "");
                if (previous == Lexeme.LAZY) {
                    need(Lexeme.COMMA, "x");
                }
            }
            case OPEN_SQUARE -> need(Lexeme.CLOSE_SQUARE, "");
            case LAMBDA, BIG_LAMBDA, FORALL -> need(Lexeme.DOT, "x");
            case DEF -> need(Lexeme.EQUALS, FUNCTION);
            case LET -> need(Lexeme.IN, "x").need(Lexeme.EQUALS, FUNCTION);
            case LETCC -> need(Lexeme.IN, "x");
            case IF -> need(Lexeme.ELSE, "x").need(Lexeme.THEN, "x");
            case CASE -> need(Lexeme.OF, "{ x => x }");
            case OPEN_BRACE -> {
                rowSigns.push(previous == Lexeme.OF ? Lexeme.FAT_ARROW : codata ? Lexeme.COLON : Lexeme.EQUALS);
                need(Lexeme.CLOSE_BRACE, "").need(rowSigns.element(), "x");
            }
            case CODATA -> codata = true;
            default -> {}
        }
    }

    private ClosingText need(Lexeme lexeme, String rest) {
        needed.push(new Needed(lexeme, rest));
        return this;
    }
}
