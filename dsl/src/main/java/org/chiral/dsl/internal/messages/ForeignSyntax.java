package org.chiral.dsl.internal.messages;

import org.chiral.dsl.internal.lexer.Dialect;
import org.chiral.dsl.internal.lexer.Lexeme;
import org.jspecify.annotations.Nullable;

/** What Haskell, ML, Python and their kin write for something that we spell otherwise. */
final class ForeignSyntax {
    private ForeignSyntax() {}

    static @Nullable Fault explain(ParserStop stop) {
        Word found = stop.found();
        UnfinishedForm form = stop.innermost();
        boolean elements = found.is(Lexeme.COMMA)
                || found.is(Lexeme.SEMICOLON)
                || (stop.previous() == form.opener() && !found.is(Lexeme.END));
        if (form.opener().is(Lexeme.OPEN_SQUARE) && elements) {
            return list(form.opener());
        }
        return switch (found.lexeme()) {
            case DOUBLE_COLON -> doubleColon(stop);
            case SEMICOLON -> semicolon(stop);
            case ARROW, FAT_ARROW -> arrow(stop);
            case STRAY -> found.text().equals("↦") ? arrow(stop) : null;
            case BAR -> bar(stop);
            case EQUALS ->
                stop.previous().is(Lexeme.COLON) && stop.previous().touches(found)
                        ? stop.previous()
                                .faultThrough(found, "a name is bound with `=`, not `:=`")
                                .replacedBy("=")
                        : null;
            case COMMA -> comma(stop);
            case CLOSE ->
                stop.previous().is(Lexeme.OPEN) && stop.inType()
                        ? stop.previous()
                                .faultThrough(found, "the type of `()` is written `Unit`")
                                .replacedBy("Unit")
                        : null;
            case OPEN_SQUARE -> list(found);
            default -> null;
        };
    }

    private static @Nullable Fault bar(ParserStop stop) {
        if (stop.innermost().next() == Lexeme.EQUALS && stop.previous().endsPhrase()) {
            return stop.found().fault(RowMistakes.GUARDS);
        }
        return stop.accepts("||") && !stop.foundStartsLine()
                ? stop.found().fault("a disjunction is written `a || b`").replacedBy("||")
                : null;
    }

    private static Fault list(Word bracket) {
        return bracket.fault("there are no built-in lists")
                .noting(MissingFeatures.LISTS)
                .noting("square brackets give a function its type argument, as in `id [Int]`");
    }

    /** Haskell gives a type with {@code ::}, and ML builds a list. */
    private static Fault doubleColon(ParserStop stop) {
        Word found = stop.found();
        Word next = stop.at(stop.at(1).is(Lexeme.OPEN) ? 2 : 1);
        boolean typeFollows = next.is(Lexeme.FORALL)
                || (!next.is(Lexeme.END)
                        && Character.isUpperCase(next.text().codePointAt(0))
                        && !next.text().equals("Nil"));
        boolean inPattern = stop.innermost().next() == Lexeme.FAT_ARROW
                || stop.innermost().opener().is(Lexeme.OPEN);
        if (!typeFollows && (stop.accepts("+") || (inPattern && !stop.at(2).is(Lexeme.ARROW)))) {
            return found.fault("there are no built-in lists, and no `::`")
                    .noting(MissingFeatures.LISTS)
                    .noting("a type is given with one colon, as in `(t : T)`");
        }
        return stop.accepts(":") || stop.isLong()
                ? found.fault("a type is given with one colon: `x : T`").replacedBy(":")
                : found.fault("a type is given with one colon, in brackets: `(t : T)`");
    }

    private static @Nullable Fault semicolon(ParserStop stop) {
        Word found = stop.found();
        UnfinishedForm form = stop.innermost();
        if (!stop.previous().endsPhrase()) {
            return null;
        } else if (form.is(Lexeme.LET, Lexeme.IN) && !stop.at(1).is(Lexeme.END)) {
            return found.fault("a `let` goes on with `in`, not `;`: `let x = t in u`")
                    .replacedBy(" in");
        } else if (form.next() != Lexeme.END
                && (stop.at(1).is(Lexeme.END) || stop.outer().next() == Lexeme.CLOSE_BRACE)) {
            return SyntaxMessages.unfinished(stop);
        } else if (stop.foundIsAwaited()
                || form.opener().is(Lexeme.CASE)
                || form.opener().is(Lexeme.OPEN_BRACE)) {
            return null;
        }
        Word last = stop.at(1).is(Lexeme.SEMICOLON) ? stop.at(1) : found;
        return stop.at(last == found ? 1 : 2).is(Lexeme.END)
                ? found.faultThrough(last, "an item needs no closing `;`: it ends where the next one starts")
                        .replacedBy("")
                : found.fault("`;` only separates the rows of a `case` and the fields of an object")
                        .noting("to run one term and then another, write `let _ = t in u`");
    }

    private static @Nullable Fault arrow(ParserStop stop) {
        Word found = stop.found();
        UnfinishedForm form = stop.innermost();
        if (!stop.previous().endsPhrase()) {
            return null;
        } else if (form.next() == Lexeme.DOT && (!stop.inType() || form.opener().is(Lexeme.FORALL))) {
            String example = form.opener().text()
                    + (form.opener().is(Lexeme.LAMBDA) ? "x. t" : form.opener().is(Lexeme.FORALL) ? " a. T" : "a. t");
            return found.fault("the parameters end with `.`, not " + found.quoted() + ": `" + example + "`")
                    .replacedBy(".");
        } else if (form.next() == Lexeme.EQUALS && !stop.inType()) {
            return found.fault(
                    "the parameters end with `=`, or with `:` and the result's type: `def f (x : A) : B = t`");
        } else if (stop.inType() && !found.is(Lexeme.ARROW)) {
            String arrow = stop.dialect() == Dialect.LAM ? "->" : "-o";
            return found.fault("a function type is written `A " + arrow + " B`").replacedBy(arrow);
        }
        return stop.inType() || form.opener().is(Lexeme.CASE)
                ? null
                : found.fault("a function is written `\\x. t` or `λx. t`, not with " + found.quoted());
    }

    private static @Nullable Fault comma(ParserStop stop) {
        Word found = stop.found();
        UnfinishedForm form = stop.innermost();
        if (!stop.previous().endsPhrase()) {
            return null;
        } else if (form.next() == Lexeme.DOT) {
            return found.fault("parameters have spaces between them and `.` after them, as in `\\x y. t`");
        } else if (!form.opener().is(Lexeme.OPEN) || !stop.inType()) {
            return null;
        }
        return form.opener().inType()
                ? found.fault("the type of a pair is written `A * B`").replacedBy(" *")
                : found.fault(
                        "each part with a type has brackets of its own: `f (x : A) (y : B)`, or `((x : A), (y : B))`");
    }
}
