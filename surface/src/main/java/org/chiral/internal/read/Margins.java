package org.chiral.internal.read;

import org.chiral.dsl.internal.lexer.Dialect;
import org.chiral.dsl.internal.lexer.Letters;
import org.chiral.dsl.internal.lexer.Lexeme;
import org.chiral.dsl.internal.lexer.Scanner;
import org.chiral.surface.Passage;
import org.chiral.surface.Span;

/**
 * The places around an item where a new one parts it from none of its comments. Comments are no part of a passage, so
 * a margin is an empty span just outside one, and each {@link Document} says where it falls.
 */
public final class Margins {
    private Margins() {}

    /**
     * In front of the item, and of the lines of comment that stand directly above it. For a {@code def rec} it is in
     * front of its whole run, whose members may use one another.
     */
    public static Span above(Passage item) {
        return new Span(item, -1, -1);
    }

    /** After the item, or its whole run of {@code data} and {@code codata}, and after the comments that end its line. */
    public static Span below(Passage item) {
        int past = item.text().length() + 1;
        return new Span(item, past, past);
    }

    static boolean isRecursive(Dialect dialect, Passage item) {
        Scanner scanner = new Scanner(dialect, item.text());
        return scanner.nextVisible() == Lexeme.DEF && scanner.nextVisible() == Lexeme.REC;
    }

    static boolean isDeclaration(Dialect dialect, Passage item) {
        return new Scanner(dialect, item.text()).nextVisible().startsData();
    }

    static boolean isMargin(Span span) {
        return span.start() < 0 || span.start() > span.passage().text().length();
    }

    /** Where the upper margin falls, given the end of the item before, or 0, and the start of this one. */
    static int above(Dialect dialect, String text, int previous, int item) {
        Scanner scanner = new Scanner(dialect, text, previous);
        int top = previous == 0 ? 0 : -1;
        boolean blank = previous == 0;
        for (Lexeme next = scanner.next(); scanner.start() < item; next = scanner.next()) {
            boolean comment = next != Lexeme.SPACE;
            blank &= !comment;
            // Of the line ends in a comment, only the one that closes it counts.
            for (int at = comment ? scanner.end() - 1 : scanner.start(); at < scanner.end(); at++) {
                if (Letters.isLineEnd(text.charAt(at)) && !text.startsWith("\r\n", at)) {
                    top = blank || top < 0 ? at + 1 : top;
                    blank = true;
                }
            }
        }
        return top < 0 ? item : top;
    }

    /** Where the lower margin falls, given the end of the item. */
    static int below(Dialect dialect, String text, int item) {
        Scanner scanner = new Scanner(dialect, text, item);
        int end = item;
        for (Lexeme next = scanner.next(); next.isHidden(); next = scanner.next()) {
            for (int at = scanner.start(); at < scanner.end() && next != Lexeme.BLOCK_COMMENT; at++) {
                if (Letters.isLineEnd(text.charAt(at))) {
                    return at;
                }
            }
            end = next == Lexeme.SPACE ? end : scanner.end();
        }
        return end;
    }
}
