package org.chiral.dsl.internal.messages;

import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.chiral.dsl.internal.lexer.Dialect;
import org.chiral.dsl.internal.lexer.Letters;
import org.chiral.dsl.internal.lexer.Lexeme;
import org.chiral.dsl.internal.lexer.Scanner;

/** The place where the parser stopped: the tokens around it, the forms that are open, and what could come next. */
final class ParserStop {
    /** Asking the parser means parsing again, which a very long item is spared. */
    private static final int MAX_ASKED_CHARS = 50_000;

    private final Dialect dialect;
    private final String item;
    private final List<Word> words = new ArrayList<>();
    private final int taken;
    private final Deque<UnfinishedForm> open;
    private final ToIntFunction<String> parser;

    ParserStop(Dialect dialect, String item, int taken, ToIntFunction<String> parser) {
        this.dialect = dialect;
        this.item = item;
        this.parser = parser;
        Scanner scanner = new Scanner(dialect, item);
        for (Lexeme next = scanner.nextVisible();
                next != Lexeme.END && words.size() < taken + 3;
                next = scanner.nextVisible()) {
            words.add(new Word(
                    next,
                    item.substring(scanner.start(), scanner.end()),
                    scanner.start(),
                    scanner.end(),
                    scanner.inType(),
                    scanner.inCore()));
        }
        this.taken = Math.min(taken, words.size());
        this.open = UnfinishedForm.after(
                passed().stream()
                        .filter(word -> word.inCore() == dialect.isCore())
                        .toList(),
                dialect);
    }

    Dialect dialect() {
        return dialect;
    }

    /** The tokens that the parser took. */
    List<Word> passed() {
        return words.subList(0, taken);
    }

    /** The token that the parser could not take. */
    Word found() {
        return at(0);
    }

    Word previous() {
        return at(-1);
    }

    /** A token by its distance from the one found. */
    Word at(int distance) {
        int index = taken + distance;
        return index >= 0 && index < words.size() ? words.get(index) : Word.NONE;
    }

    /** Whether a type was being read. */
    boolean inType() {
        return previous().inType();
    }

    Word first() {
        return at(-taken);
    }

    /** The distance of the last such token that the parser took; 0 if it took none. */
    int lastPassed(Predicate<Word> wanted) {
        for (int i = -1; i >= -taken; i--) {
            if (wanted.test(at(i))) {
                return i;
            }
        }
        return 0;
    }

    boolean foundStartsLine() {
        return startsLine(0);
    }

    boolean startsLine(int distance) {
        int from = at(distance - 1).end();
        return item.substring(from, Math.max(from, at(distance).start()))
                .chars()
                .anyMatch(Letters::isLineEnd);
    }

    Fault expected(String wanted) {
        String message = "expected " + wanted + " after " + previous().quoted();
        return found().is(Lexeme.END)
                ? previous().fault(message)
                : found().fault(message + ", but found " + found().quoted());
    }

    boolean inFirstColumn(Word word) {
        return word.start() > 0 && Letters.isLineEnd(item.charAt(word.start() - 1));
    }

    UnfinishedForm innermost() {
        return open.isEmpty() ? UnfinishedForm.NONE : open.element();
    }

    /** The form round the innermost. */
    UnfinishedForm outer() {
        return open.stream().skip(1).findFirst().orElse(UnfinishedForm.NONE);
    }

    /** Whether some open form is still to meet the token found. */
    boolean foundIsAwaited() {
        return open.stream().anyMatch(form -> form.needs().contains(found().lexeme()));
    }

    /** Whether the parser would have taken these tokens in place of the one found; false if that is too costly to ask. */
    boolean accepts(String... tokens) {
        return !isLong() && parser.applyAsInt(before() + " " + String.join(" ", tokens)) >= taken + tokens.length;
    }

    /** Whether the item could have ended before the token found. */
    boolean isWhole() {
        return !isLong() && parser.applyAsInt(before()) == Integer.MAX_VALUE;
    }

    private String before() {
        return item.substring(0, previous().end());
    }

    boolean hasPassed(Lexeme lexeme) {
        return passed().stream().anyMatch(word -> word.is(lexeme));
    }

    /** Whether the item has such a token after the one found. */
    boolean comesLater(Lexeme lexeme) {
        Scanner scanner = new Scanner(dialect, item);
        int index = 0;
        for (Lexeme next = scanner.nextVisible(); next != Lexeme.END; next = scanner.nextVisible()) {
            if (index++ > taken && next == lexeme) {
                return true;
            }
        }
        return false;
    }

    boolean isLong() {
        return previous().end() > MAX_ASKED_CHARS;
    }
}
