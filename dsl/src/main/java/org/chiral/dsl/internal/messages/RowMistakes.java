package org.chiral.dsl.internal.messages;

import org.chiral.dsl.internal.lexer.Lexeme;
import org.jspecify.annotations.Nullable;

/** Faults between braces: in the rows of a {@code case}, and in the fields of an object or of a {@code codata}. */
final class RowMistakes {
    static final String CASE = "`case t of { Nil => u; Cons x xs => v }`";
    static final String GUARDS = "there are no guards: test with `if` on the right side";

    private RowMistakes() {}

    static @Nullable Fault explain(ParserStop stop) {
        UnfinishedForm form = stop.innermost();
        Word found = stop.found();
        boolean rows = form.opener().is(Lexeme.CASE);
        if (found.is(Lexeme.END) || (!rows && !form.opener().is(Lexeme.OPEN_BRACE))) {
            return null;
        } else if (found.is(Lexeme.CLOSE_BRACE) && stop.previous().is(Lexeme.SEMICOLON)) {
            return stop.previous()
                    .fault("the last " + (rows ? "row" : "field") + " has no `;` after it")
                    .replacedBy("");
        }
        return switch (form.next()) {
            case OF ->
                found.is(Lexeme.BAR) || found.is(Lexeme.ARROW) || found.is(Lexeme.FAT_ARROW) ? withoutOf(form) : null;
            case OPEN_BRACE -> stop.expected("`{`").noting("a `case` is written as in " + CASE);
            case FAT_ARROW -> pattern(stop);
            case EQUALS ->
                stop.outer().is(Lexeme.CASE, Lexeme.OF) && !stop.accepts(";") ? withoutOf(stop.outer()) : field(stop);
            case CLOSE_BRACE -> stop.previous().endsPhrase() ? separator(stop, rows ? "row" : "field") : null;
            default -> null;
        };
    }

    private static Fault withoutOf(UnfinishedForm form) {
        return form.opener()
                .fault("expected `of` after this `case`")
                .labelled("has no `of`")
                .noting("a `case` is written as in " + CASE);
    }

    private static @Nullable Fault pattern(ParserStop stop) {
        Word found = stop.found();
        if (found.is(Lexeme.CLOSE_BRACE) && stop.previous().is(Lexeme.OPEN_BRACE)) {
            return stop.innermost()
                    .opener()
                    .fault("this `case` needs a row, as in " + CASE)
                    .noting("a term of type `Void` is taken apart with `absurd t`");
        } else if (!stop.previous().endsPhrase()) {
            return found.is(Lexeme.BAR)
                    ? found.fault("a row does not start with `|`; rows are separated by `;`")
                            .replacedBy("")
                    : found.is(Lexeme.ELSE)
                            ? found.fault("the pattern for all other cases is `_`")
                                    .replacedBy("_")
                            : null;
        }
        return switch (found.lexeme()) {
            case ARROW, EQUALS ->
                found.fault("a row is written with `=>`: `Nil => t`").replacedBy("=>");
            case BAR ->
                found.fault("a row has one pattern, and no guard")
                        .noting("give each pattern a row of its own, and test with `if` on the right side");
            case CLOSE_BRACE, SEMICOLON -> stop.expected("`=>`");
            case COLON ->
                stop.expected("`=>`")
                        .noting("a pattern with a type has brackets: `(x : T)`")
                        .noting("for a list, " + MissingFeatures.LISTS);
            case IF -> found.fault(GUARDS);
            case COMMA -> found.fault("a tuple needs brackets: `(p, q)`");
            case NAME, NUMBER, OPEN ->
                stop.previous().is(Lexeme.NAME)
                                && (stop.at(-2).is(Lexeme.OPEN_BRACE)
                                        || stop.at(-2).is(Lexeme.SEMICOLON))
                        ? stop.previous()
                                .fault(stop.previous().quoted() + " is a variable, so no pattern can follow it")
                                .noting("a constructor starts with a capital letter")
                        : stop.expected("`=>`").noting("a pattern inside another needs brackets: `inl (Cons x xs)`");
            default -> null;
        };
    }

    private static @Nullable Fault field(ParserStop stop) {
        Word found = stop.found();
        if (stop.previous().is(Lexeme.NAME) && (found.is(Lexeme.COLON) || found.is(Lexeme.FAT_ARROW))) {
            return found.fault("a field is defined with `=`: `{ head = t; tail = u }`")
                    .replacedBy("=");
        }
        return found.is(Lexeme.BAR) || stop.previous().is(Lexeme.SEMICOLON)
                ? null
                : stop.expected(stop.previous().endsPhrase() ? "`=`" : "a field")
                        .noting("braces hold the fields of an object, as in `{ head = t; tail = u }`")
                        .noting("a term is grouped with `(` and `)`");
    }

    /** Without its {@code ;}, the left side of a row is read as more arguments for the row before. */
    private static @Nullable Fault separator(ParserStop stop, String row) {
        Word found = stop.found();
        Lexeme sign = stop.innermost().rowSign();
        if (found.is(Lexeme.COMMA) || found.is(Lexeme.BAR)) {
            return found.fault(row + "s are separated by `;`").replacedBy(";");
        }
        boolean injection = sign == Lexeme.FAT_ARROW && (found.is(Lexeme.INL) || found.is(Lexeme.INR));
        boolean starts = injection
                ? stop.foundStartsLine() || stop.at(2).is(sign)
                : found.is(Lexeme.NAME) && stop.at(1).is(sign);
        if (!starts && !found.is(sign)) {
            return null;
        }
        int start = 0;
        while (!starts
                && !stop.startsLine(start)
                && !stop.at(start).is(Lexeme.END)
                && !stop.at(start - 1).is(sign)) {
            start--;
        }
        Word before = stop.at(start - 1);
        return before.endsPhrase()
                ? before.fault("expected `;` before the next " + row)
                        .relatedTo(stop.at(start).remark("it starts here"))
                        .replacedBy(before.text() + ";")
                : found.fault("expected `;` before the " + row + " of this " + found.quoted());
    }
}
