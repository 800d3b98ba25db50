package org.chiral.dsl.internal.messages;

import java.util.EnumSet;
import java.util.Set;
import org.chiral.dsl.internal.lexer.Lexeme;
import org.jspecify.annotations.Nullable;

/** Faults in the shape of a branch, and in the arrow beside it. */
final class ShapeMistakes {
    private static final Set<Lexeme> TAGS = EnumSet.of(Lexeme.INL, Lexeme.INR, Lexeme.FST, Lexeme.SND);
    private static final Set<Lexeme> FORMERS = EnumSet.of(
            Lexeme.OPEN,
            Lexeme.OPEN_ANGLE,
            Lexeme.OPEN_SQUARE,
            Lexeme.TILDE,
            Lexeme.NOT,
            Lexeme.DOWN,
            Lexeme.UP,
            Lexeme.DOUBLE_DOWN,
            Lexeme.DOUBLE_UP,
            Lexeme.PACK,
            Lexeme.INST);

    /** After a keyword, one of these shows that it was meant as a name. */
    private static final Set<Lexeme> AFTER_NAME = EnumSet.of(
            Lexeme.COMMA,
            Lexeme.CLOSE,
            Lexeme.CLOSE_ANGLE,
            Lexeme.CLOSE_SQUARE,
            Lexeme.FAT_ARROW,
            Lexeme.LESS_EQUALS,
            Lexeme.SEMICOLON,
            Lexeme.CLOSE_BRACE,
            Lexeme.DOUBLE_COLON);

    private ShapeMistakes() {}

    static @Nullable Fault explain(ParserStop stop) {
        Word found = stop.found();
        Word previous = stop.previous();
        if (found.is(Lexeme.FAT_ARROW) && stop.accepts("<=")) {
            return found.fault("in a `comatch` the arrow points at the shape: `S <= c`, or `c => S`")
                    .replacedBy(found.text().equals("=>") ? "<=" : "⇐");
        } else if (found.is(Lexeme.LESS_EQUALS) && stop.accepts("=>")) {
            return found.fault("`<=` follows the shape of a `comatch`; any other branch is written with `=>`")
                    .replacedBy(found.text().equals("<=") ? "=>" : "⇒");
        } else if (stop.accepts("2") || stop.accepts("Int")) {
            return null;
        } else if (AFTER_NAME.contains(found.lexeme())
                && FORMERS.contains(previous.lexeme())
                && previous.lexeme().isWord()) {
            return previous.fault(previous.quoted() + " is a keyword, so it cannot be a name")
                    .noting("a shape that starts with " + previous.quoted() + " has more after it");
        } else if ((previous.is(Lexeme.DOWN) || previous.is(Lexeme.UP)) && found.is(Lexeme.NAME)) {
            String shape = previous.is(Lexeme.DOWN) ? "down (x :: N)" : "up (a :: A)";
            return found.fault("in a shape, a shift has to give its type: `" + shape + "`");
        }
        boolean named =
                found.lexeme().isWord() && AFTER_NAME.contains(stop.at(1).lexeme());
        if (named || !stop.accepts("x") || stop.accepts("x", "x")) {
            return null;
        } else if (previous.is(Lexeme.NAME) && AFTER_NAME.contains(found.lexeme())) {
            return previous.fault("expected a shape, but found only the name " + previous.quoted())
                    .noting("a tag is followed by its payload, as in `" + previous.text() + " x`")
                    .noting("`mu~+ x. c` and `mu- a. c` bind the whole");
        } else if (!stop.accepts("down") && !stop.accepts("up")) {
            return FORMERS.contains(found.lexeme()) && stop.accepts("x", "::")
                    ? found.fault("this binds a name of X, which is a pattern, so no shape can take its place")
                    : null;
        } else if (TAGS.contains(found.lexeme())) {
            return found.fault("a nested shape cannot branch").noting("give this part a name, and match on that");
        } else if (FORMERS.contains(found.lexeme())) {
            boolean positive = stop.accepts("down");
            return found.fault("this shape is "
                            + (positive
                                    ? "negative, but its place is positive"
                                    : "positive, but its place is negative"))
                    .noting("here stands a name, or " + examples(stop))
                    .noting("inside a shape, only `~`, `not`, `Down` and `Up` change the polarity");
        }
        return found.is(Lexeme.END) || found.is(Lexeme.STRAY) || found.lexeme().isWord()
                ? null
                : found.fault(
                        "expected a name or a shape after " + previous.quoted() + ", but found " + found.quoted());
    }

    /** What may stand where a shape is expected. */
    static String examples(ParserStop stop) {
        return stop.accepts("down")
                ? "a shape such as `(x, y)`, `~a` or `" + (stop.accepts("inl") ? "inl x" : "down (x :: N)") + "`"
                : "a shape such as `[a, b]`, `not x` or `" + (stop.accepts("fst") ? "fst a" : "up (a :: A)") + "`";
    }
}
