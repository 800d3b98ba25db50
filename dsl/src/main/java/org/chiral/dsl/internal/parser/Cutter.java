package org.chiral.dsl.internal.parser;

import java.util.ArrayList;
import java.util.List;
import org.chiral.dsl.internal.lexer.Dialect;
import org.chiral.dsl.internal.lexer.Letters;
import org.chiral.dsl.internal.lexer.Lexeme;
import org.chiral.dsl.internal.lexer.Scanner;

/** Cuts a text into its items, at their keywords, so that each can be parsed by itself. */
public final class Cutter {
    /** From an item's first token to its last. What stands before the first keyword is a piece too. */
    public record Piece(int start, int end) {}

    private Cutter() {}

    public static List<Piece> cut(Dialect dialect, String text) {
        List<Piece> pieces = new ArrayList<>();
        Scanner scanner = new Scanner(dialect, text);
        Lexeme previous = Lexeme.END;
        int start = 0;
        int end = 0;
        for (Lexeme lexeme = scanner.nextVisible(); lexeme != Lexeme.END; lexeme = scanner.nextVisible()) {
            if (previous == Lexeme.END) {
                start = scanner.start();
            } else if (lexeme == Lexeme.OPEN_COMMENT
                    || (lexeme.startsItem() && startsItem(text, start, previous, end, scanner.start()))) {
                pieces.add(new Piece(start, end));
                start = scanner.start();
            }
            previous = lexeme;
            end = scanner.end();
        }
        if (previous != Lexeme.END) {
            pieces.add(new Piece(start, end));
        }
        return pieces;
    }

    /**
     * Where a line starts that was meant as an item of its own but lacks the keyword, like {@code f = 1} or a comment
     * of another language; -1 if the parser did not stop on such a line. The text before it may be a sound item.
     */
    public static int strayLine(Dialect dialect, String piece, int taken) {
        Scanner scanner = new Scanner(dialect, piece);
        Lexeme first = Lexeme.END;
        Lexeme found = Lexeme.END;
        int line = -1;
        int previousEnd = 0;
        for (int i = 0; i <= taken; i++) {
            found = scanner.nextVisible();
            if (hasLineEnd(piece, previousEnd, scanner.start())) {
                line = Letters.isLineEnd(piece.charAt(scanner.start() - 1)) ? scanner.start() : -1;
                first = found;
            }
            previousEnd = scanner.end();
        }
        boolean declares = found == Lexeme.EQUALS || found == Lexeme.COLON || found == Lexeme.DOUBLE_COLON;
        boolean stray = line == scanner.start()
                ? found == Lexeme.STRAY || found == Lexeme.LET || found == Lexeme.NAME
                : first == Lexeme.NAME && declares;
        return stray ? line : -1;
    }

    /** In the middle of a line and of a phrase, as in {@code \type. x}, a keyword was meant as a name: one fault. */
    private static boolean startsItem(String text, int itemStart, Lexeme previous, int previousEnd, int keyword) {
        boolean sign = previous == Lexeme.PLUS || previous == Lexeme.MINUS;
        return previous.endsPhrase()
                || (sign && text.startsWith("type", itemStart))
                || hasLineEnd(text, previousEnd, keyword);
    }

    private static boolean hasLineEnd(String text, int start, int end) {
        for (int i = start; i < end; i++) {
            if (Letters.isLineEnd(text.charAt(i))) {
                return true;
            }
        }
        return false;
    }
}
