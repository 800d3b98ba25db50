package org.chiral.dsl.internal.messages;

import java.util.EnumSet;
import java.util.Set;
import org.chiral.dsl.internal.lexer.Dialect;
import org.chiral.dsl.internal.lexer.Lexeme;
import org.jspecify.annotations.Nullable;

/** Keywords of other languages. Here they are names, so the parser stops some way after them. */
final class ForeignWords {
    private static final int MAX_DISTANCE = 100;
    private static final Set<Lexeme> AFTER_PARAMETERS =
            EnumSet.of(Lexeme.ARROW, Lexeme.FAT_ARROW, Lexeme.COLON, Lexeme.DOT, Lexeme.OPEN_BRACE, Lexeme.COMMA);
    private static final Set<Lexeme> IN_ROWS =
            EnumSet.of(Lexeme.BAR, Lexeme.INL, Lexeme.INR, Lexeme.ARROW, Lexeme.FAT_ARROW, Lexeme.OF);

    private ForeignWords() {}

    static @Nullable Fault explain(ParserStop stop) {
        Fault fault = stop.inType() ? binder(stop) : null;
        for (int i = 0; fault == null && i > -stop.passed().size() && i >= -MAX_DISTANCE; i--) {
            String message = stop.at(i).is(Lexeme.NAME) && !isBinder(stop.at(i - 1)) ? message(stop, i) : null;
            fault = message == null ? null : stop.at(i).fault(message);
        }
        return fault == null ? equation(stop) : fault;
    }

    private static @Nullable String message(ParserStop stop, int at) {
        Word word = stop.at(at);
        Word found = stop.found();
        String absence = stop.inFirstColumn(word) ? MissingFeatures.ofItem(word.text()) : null;
        if (absence != null || word.inType()) {
            return word.text().equals("deriving") ? MissingFeatures.ofType("deriving") : absence;
        }
        boolean inRows =
                IN_ROWS.contains(found.lexeme()) && !since(stop, at, Lexeme.CASE) && !since(stop, at, Lexeme.SEMICOLON);
        boolean inPattern = stop.innermost().next() == Lexeme.FAT_ARROW && !since(stop, at, Lexeme.FAT_ARROW);
        boolean defines = found.is(Lexeme.EQUALS) && !since(stop, at, Lexeme.EQUALS);
        String rows = "a value is taken apart as in " + RowMistakes.CASE + ", not with " + word.quoted();
        return switch (word.text()) {
            case "fun", "fn", "lambda", "function" ->
                hasParameters(stop, at)
                        ? "a function is written `\\x. t` or `λx. t`, not with " + word.quoted()
                        : at == -1 && found.is(Lexeme.BAR) ? rows : null;
            case "match", "switch" -> inRows || hasWith(stop, at) ? rows : null;
            case "where", "and" -> defines ? MissingFeatures.ofItem(word.text()) : null;
            case "when" -> inPattern ? RowMistakes.GUARDS : null;
            case "as" -> at == 0 ? MissingFeatures.AS_PATTERNS : null;
            case "elif", "elsif", "elseif" -> found.is(Lexeme.THEN) ? "write `else if`, not " + word.quoted() : null;
            default -> null;
        };
    }

    /** Whether the parser took such a token after the one at a distance. */
    private static boolean since(ParserStop stop, int at, Lexeme lexeme) {
        int last = stop.lastPassed(word -> word.is(lexeme));
        return at < last && last < 0;
    }

    private static boolean hasWith(ParserStop stop, int match) {
        int with = stop.lastPassed(word -> word.text().equals("with"));
        return match < with && with < 0;
    }

    /** A definition by cases: the name that is being defined comes again, at the start of a line or after {@code |}. */
    private static @Nullable Fault equation(ParserStop stop) {
        int taken = stop.passed().size();
        int name = (stop.at(1 - taken).is(Lexeme.REC) ? 2 : 1) - taken;
        int again = stop.found().is(Lexeme.BAR)
                ? 1
                : stop.lastPassed(word -> word.text().equals(stop.at(name).text()));
        if (!stop.first().is(Lexeme.DEF)
                || again <= name
                || !stop.at(again).text().equals(stop.at(name).text())) {
            return null;
        }
        boolean second = again == 1 || (stop.found().is(Lexeme.EQUALS) && stop.startsLine(again));
        return second && stop.innermost().opener().is(Lexeme.END)
                ? stop.at(again).fault("a function is defined by one equation").noting(MissingFeatures.BY_CASES)
                : null;
    }

    /** {@code exists a. T} starts as an alias with arguments, so the parser stops at the dot. */
    private static @Nullable Fault binder(ParserStop stop) {
        int first = 0;
        while (stop.found().is(Lexeme.DOT) && stop.at(first - 1).is(Lexeme.NAME)) {
            first--;
        }
        Word word = stop.at(first);
        String absence = word.is(Lexeme.NAME) && first == 0 ? null : MissingFeatures.ofType(word.text());
        if (absence == null) {
            return null;
        }
        return stop.dialect() == Dialect.LAM && absence.equals(MissingFeatures.ofType("exists"))
                ? word.fault(absence).noting("`exists a. T` can be encoded as `forall r. (forall a. T -> r) -> r`")
                : word.fault(absence);
    }

    private static boolean isBinder(Word before) {
        return before.is(Lexeme.DEF) || before.is(Lexeme.LET) || before.is(Lexeme.REC) || before.is(Lexeme.LAMBDA);
    }

    /** Whether names and bracketed groups follow the word, up to a sign that other languages put before a body. */
    private static boolean hasParameters(ParserStop stop, int word) {
        int depth = 0;
        for (int i = word + 1; i <= 0 && depth >= 0; i++) {
            Word next = stop.at(i);
            if (depth == 0 && !next.is(Lexeme.NAME) && !next.is(Lexeme.OPEN)) {
                return i > word + 1
                        && AFTER_PARAMETERS.contains(next.lexeme())
                        && (i >= -1 || next.is(Lexeme.COLON) || next.is(Lexeme.OPEN_BRACE));
            }
            depth += next.is(Lexeme.OPEN) ? 1 : next.is(Lexeme.CLOSE) ? -1 : 0;
        }
        return false;
    }
}
