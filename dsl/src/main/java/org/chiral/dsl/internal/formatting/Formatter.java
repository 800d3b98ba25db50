package org.chiral.dsl.internal.formatting;

import java.util.ArrayList;
import java.util.List;
import org.chiral.dsl.internal.lexer.Dialect;
import org.chiral.dsl.internal.lexer.Letters;
import org.chiral.dsl.internal.lexer.Lexeme;
import org.chiral.dsl.internal.lexer.Scanner;
import org.chiral.dsl.internal.parser.Cutter;
import org.chiral.dsl.internal.parser.ItemParser;
import org.chiral.dsl.internal.parser.Parse;

/** Lays out a file item by item. An item that does not parse is left as it is. A deep item needs a deep stack. */
public final class Formatter {
    private final Dialect dialect;
    private final String text;
    private final String lineEnd;
    private final ItemParser parser;
    private final List<Replacement> replacements = new ArrayList<>();
    private boolean skipped;

    public Formatter(Dialect dialect, String text) {
        this(dialect, text, Cutter.cut(dialect, text));
    }

    /** For a text that is already cut. */
    public Formatter(Dialect dialect, String text, List<Cutter.Piece> pieces) {
        this.dialect = dialect;
        this.text = text;
        this.lineEnd = firstLineEnd(text);
        this.parser = new ItemParser(dialect);
        file(pieces);
    }

    /** The formatted text. */
    public String text() {
        return apply(text, replacements);
    }

    /** Disjoint and in order; none if the text is as it should be. */
    public List<Replacement> replacements() {
        return List.copyOf(replacements);
    }

    /** Whether an item does not parse, or is past a limit. */
    public boolean skippedAnItem() {
        return skipped;
    }

    private void file(List<Cutter.Piece> pieces) {
        int start = text.startsWith("\uFEFF") ? 1 : 0;
        int end = start;
        boolean parsed = true;
        for (Cutter.Piece piece : pieces) {
            between(end, piece.start(), end == start, true);
            parsed = item(piece);
            skipped |= !parsed;
            end = piece.end();
        }
        // An unclosed comment would take in a final line end, at every run.
        if (parsed || end < text.length()) {
            between(end, text.length(), end == start, false);
        }
    }

    private void between(int start, int end, boolean first, boolean more) {
        Gap gap = Gap.read(dialect, text, start, end);
        String fresh = gap.betweenItems(lineEnd, first, more);
        if (!fresh.equals(text.substring(start, end))) {
            replacements.add(new Replacement(start, end, fresh));
        }
    }

    private boolean item(Cutter.Piece piece) {
        String item = text.substring(piece.start(), piece.end());
        Parse.Model model = piece.excess() == null ? parser.model(item) : null;
        if (model == null) {
            return false;
        }
        Plan plan = new Plan(dialect, model);
        Layout layout = switch (dialect) {
            case LAM, LLAM -> new LambdaLayout(plan);
            case SYSL -> new SyslLayout(plan);
            case EMB -> new EmbLayout(plan);
        };
        layout.walk(model.item());
        List<Replacement> spaces = new Printer(plan, lineEnd).print();
        if (spaces.isEmpty() || sameTokens(item, apply(item, spaces))) {
            for (Replacement space : spaces) {
                replacements.add(
                        new Replacement(piece.start() + space.start(), piece.start() + space.end(), space.text()));
            }
        }
        return true;
    }

    /** Two tokens may run together into a third, as a type variable {@code mu} would with its polarity. */
    private boolean sameTokens(String before, String after) {
        Scanner old = new Scanner(dialect, before);
        Scanner fresh = new Scanner(dialect, after);
        for (Lexeme lexeme = old.nextVisible(); lexeme == fresh.nextVisible(); lexeme = old.nextVisible()) {
            if (lexeme == Lexeme.END) {
                return true;
            }
        }
        return false;
    }

    /** A text with replacements, which are disjoint and in order. */
    public static String apply(String text, List<Replacement> replacements) {
        StringBuilder result = new StringBuilder(text.length());
        int done = 0;
        for (Replacement replacement : replacements) {
            result.append(text, done, replacement.start()).append(replacement.text());
            done = replacement.end();
        }
        return result.append(text, done, text.length()).toString();
    }

    /** The line end that a text uses. */
    public static String firstLineEnd(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (Letters.isLineEnd(text.charAt(i))) {
                return text.startsWith("\r\n", i) ? "\r\n" : text.substring(i, i + 1);
            }
        }
        return "\n";
    }
}
