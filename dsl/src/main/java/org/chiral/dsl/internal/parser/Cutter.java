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

    /** In the middle of a line and of a phrase, as in {@code \type. x}, a keyword was meant as a name: one fault. */
    private static boolean startsItem(String text, int itemStart, Lexeme previous, int previousEnd, int keyword) {
        boolean sign = previous == Lexeme.PLUS || previous == Lexeme.MINUS;
        if (previous.endsPhrase() || (sign && text.startsWith("type", itemStart))) {
            return true;
        }
        for (int i = previousEnd; i < keyword; i++) {
            if (Letters.isLineEnd(text.charAt(i))) {
                return true;
            }
        }
        return false;
    }
}
