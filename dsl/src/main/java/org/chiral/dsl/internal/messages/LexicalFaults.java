package org.chiral.dsl.internal.messages;

import java.util.Locale;
import org.chiral.dsl.internal.lexer.Lexeme;
import org.jspecify.annotations.Nullable;

/** Faults below the level of the grammar: comments, numbers, quotation marks and damaged text. */
final class LexicalFaults {
    private static final String COMMENTS = "a comment starts with `--`, or stands between `{-` and `-}`";

    private LexicalFaults() {}

    static @Nullable Fault explain(ParserStop stop) {
        Word found = stop.found();
        Word previous = stop.previous();
        Word next = stop.at(1);
        if (found.is(Lexeme.OPEN_COMMENT)) {
            return new Fault(found.start(), found.start() + 2, "expected `-}` to close this comment")
                    .noting(
                            found.text().matches("(?s)..\\d.*")
                                    ? "`{-` starts a comment, so a negative pattern needs a space: `{ -1 => t }`"
                                    : "comments nest, so each `{-` inside it needs a `-}` too");
        }
        String before = previous.touches(found) ? previous.text() + found.text() : "";
        String after = found.touches(next) ? found.text() + next.text() : "";
        if (after.equals("//")) {
            return found.faultThrough(next, COMMENTS).replacedBy("--");
        }
        if (before.equals("//")) {
            Fault fault = previous.faultThrough(found, COMMENTS);
            return next.is(Lexeme.NUMBER) ? fault.noting("integers are divided with `/`") : fault.replacedBy("--");
        }
        if (after.equals("/*") || found.text().equals("#")) {
            return found.fault(COMMENTS);
        }
        if (before.equals("(*") || before.equals("/*")) {
            return previous.faultThrough(found, COMMENTS);
        }
        if (before.equals("-}") || after.equals("-}")) {
            return new Fault(
                    before.equals("-}") ? previous.start() : found.start(),
                    before.equals("-}") ? found.end() : next.end(),
                    "this `-}` closes no comment");
        }
        // In a λ-program the dot is taken, as if a field came next.
        int dot = previous.is(Lexeme.DOT) ? -1 : 0;
        Word whole = stop.at(dot - 1);
        Word fraction = stop.at(dot + 1);
        if (whole.is(Lexeme.NUMBER)
                && stop.at(dot).is(Lexeme.DOT)
                && fraction.is(Lexeme.NUMBER)
                && whole.end() + 1 == fraction.start()) {
            return whole.faultThrough(fraction, "numbers are integers: there are no fractions");
        }
        if (found.text().equals("'")
                && next.text().matches(".'")
                && !stop.dialect().isCore()) {
            return found.faultThrough(next, "there are no strings or characters");
        }
        return found.is(Lexeme.STRAY) ? stray(found, before) : null;
    }

    /** Whether the parser stopped at another language's comment. */
    static boolean isComment(ParserStop stop) {
        Fault fault = explain(stop);
        return fault != null && fault.message().equals(COMMENTS);
    }

    private static @Nullable Fault stray(Word found, String withPrevious) {
        int c = found.text().codePointAt(0);
        if (c >= '0' && c <= '9') {
            return found.fault(found.quoted() + " is neither a number nor a name")
                    .noting("a number has only the digits 0 to 9, and a name starts with a letter or `_`");
        }
        if (c > 0x7F && withPrevious.matches(".*[ÂÃÎÏâ].")) {
            return found.fault("this looks like UTF-8 that was read in a legacy code page and saved again")
                    .noting("type the symbol anew, or use its ASCII spelling");
        }
        return switch (c) {
            case '"', '“', '”' -> found.fault("there are no strings");
            case '\'', '‘', '’' ->
                found.fault("a name cannot start with " + found.quoted())
                        .noting("a type variable is a plain name, as in `forall a. a -> a` and `List a`");
            case 0x1B -> found.fault("a terminal's colour code (U+001B) was pasted here with the text");
            case '—' ->
                found.fault("this long dash (U+2014) could be `-` or the `--` of a comment; write the one you mean");
            case '\uFFFD' ->
                found.fault("a character was lost here (U+FFFD) when the file was saved in another encoding");
            default -> null;
        };
    }

    /** A character that is hard to tell by sight is named. */
    static Fault unknown(Word found) {
        int c = found.text().codePointAt(0);
        String name = Character.getName(c);
        String code = String.format("U+%04X", c) + (name == null ? "" : " " + name.toLowerCase(Locale.ROOT));
        boolean visible = switch (Character.getType(c)) {
            case Character.CONTROL, Character.FORMAT, Character.SURROGATE, Character.UNASSIGNED -> false;
            case Character.NON_SPACING_MARK, Character.PRIVATE_USE -> false;
            default -> true;
        };
        String shown =
                !visible ? "the character " + code : c < 0x80 ? found.quoted() : found.quoted() + " (" + code + ")";
        return found.fault(shown + " has no meaning in this language");
    }
}
