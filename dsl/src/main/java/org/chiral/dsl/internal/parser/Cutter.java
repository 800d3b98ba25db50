package org.chiral.dsl.internal.parser;

import java.util.ArrayList;
import java.util.List;
import org.chiral.dsl.internal.lexer.Dialect;
import org.chiral.dsl.internal.lexer.Letters;
import org.chiral.dsl.internal.lexer.Lexeme;
import org.chiral.dsl.internal.lexer.Scanner;
import org.chiral.dsl.internal.messages.Fault;
import org.chiral.dsl.internal.messages.MissingFeatures;
import org.jspecify.annotations.Nullable;

/** Cuts a text into its items, at their keywords, so that each can be parsed by itself, and holds each to the limits. */
public final class Cutter {
    /**
     * From an item's first token to its last. What stands before the first keyword is a piece too.
     *
     * @param excess the first place at which it passes a limit, counted from its start
     */
    public record Piece(int start, int end, @Nullable Fault excess) {
        public Piece(int start, int end) {
            this(start, end, null);
        }
    }

    /** The pieces of an edited text: some old ones at its head, the ones cut anew, and some old ones at its tail. */
    public record Recut(int head, List<Piece> middle, int tail) {
        /** All the pieces, given the old ones and how much longer the text has become. */
        public List<Piece> pieces(List<Piece> old, int shift) {
            List<Piece> all = new ArrayList<>(old.subList(0, head));
            all.addAll(middle);
            for (Piece piece : old.subList(old.size() - tail, old.size())) {
                all.add(new Piece(piece.start() + shift, piece.end() + shift, piece.excess()));
            }
            return all;
        }
    }

    private Cutter() {}

    public static List<Piece> cut(Dialect dialect, String text) {
        return recut(dialect, "", List.of(), text).middle();
    }

    /** Cuts only around what an edit changed. The lexer forgets everything at an item's keyword, so that is enough. */
    public static Recut recut(Dialect dialect, String before, List<Piece> old, String text) {
        int shortest = Math.min(before.length(), text.length());
        int prefix = 0;
        while (prefix < shortest && before.charAt(prefix) == text.charAt(prefix)) {
            prefix++;
        }
        int shift = text.length() - before.length();
        int suffix = text.length();
        while (suffix > prefix
                && suffix - shift > prefix
                && text.charAt(suffix - 1) == before.charAt(suffix - shift - 1)) {
            suffix--;
        }
        // The edit may have changed the keyword of the item that it falls in, so cutting starts one item earlier.
        int head = 0;
        while (head + 2 < old.size() && old.get(head + 2).start() < prefix) {
            head++;
        }
        List<Piece> middle = new ArrayList<>();
        Scanner scanner =
                new Scanner(dialect, text, head == 0 ? 0 : old.get(head).start());
        Lexeme previous = scanner.nextVisible();
        int tail = head;
        int start = scanner.start();
        Limits limits = null;
        while (previous != Lexeme.END) {
            int end = scanner.end();
            // A short item cannot pass a limit, and a long one is not scanned twice.
            if (limits != null) {
                limits.pass(previous, scanner);
            } else if (end - start > Limits.MAX_LEVELS) {
                limits = Limits.after(dialect, text, start, end);
            }
            Lexeme next = scanner.nextVisible();
            if (next == Lexeme.END
                    || next == Lexeme.OPEN_COMMENT
                    || (next.startsItem() && startsItem(text, start, previous, end, scanner.start()))) {
                middle.add(new Piece(start, end, limits == null ? null : limits.finish()));
                limits = null;
                start = scanner.start();
                while (tail < old.size() && old.get(tail).start() + shift < start) {
                    tail++;
                }
                if (start >= suffix && tail < old.size() && old.get(tail).start() + shift == start) {
                    return new Recut(head, middle, old.size() - tail);
                }
            }
            previous = next;
        }
        return new Recut(head, middle, 0);
    }

    /**
     * Where a line starts that was meant as an item of its own but lacks the keyword, like {@code f = 1} or a comment
     * of another language; -1 if the parser did not stop on such a line. The text before it may be a sound item.
     */
    public static int strayLine(Dialect dialect, String piece, int taken) {
        Scanner scanner = new Scanner(dialect, piece);
        Lexeme first = Lexeme.END;
        Lexeme found = Lexeme.END;
        String defined = "";
        int line = -1;
        int previousEnd = 0;
        for (int i = 0; i <= taken; i++) {
            boolean named = i <= 2 && (found == Lexeme.DEF || found == Lexeme.REC);
            found = scanner.nextVisible();
            String word = piece.substring(scanner.start(), scanner.end());
            defined = named ? word : defined;
            if (hasLineEnd(piece, previousEnd, scanner.start())) {
                // A line that starts with the name defined is a second equation, which is this item's fault.
                line = Letters.isLineEnd(piece.charAt(scanner.start() - 1)) && !word.equals(defined)
                        ? scanner.start()
                        : -1;
                first = found;
                if (line >= 0 && !dialect.isCore() && MissingFeatures.ofItem(word) != null) {
                    return line;
                }
            }
            previousEnd = scanner.end();
        }
        if (dialect == Dialect.EMB) {
            return line == scanner.start() || found == Lexeme.MAPS_TO ? line : -1;
        }
        boolean declares = found == Lexeme.EQUALS || found == Lexeme.COLON || found == Lexeme.DOUBLE_COLON;
        boolean stray = line == scanner.start()
                ? found == Lexeme.STRAY || found == Lexeme.LET || found == Lexeme.NAME || found == Lexeme.SLASH
                : (first == Lexeme.NAME && declares) || (first == Lexeme.SLASH && line + 1 == scanner.start());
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
