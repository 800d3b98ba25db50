package org.chiral.dsl.internal.messages;

import java.util.EnumSet;
import java.util.Set;
import org.chiral.dsl.internal.lexer.Dialect;
import org.chiral.dsl.internal.lexer.Lexeme;
import org.jspecify.annotations.Nullable;

/** What Haskell, ML, Python and their kin write for something that we spell otherwise. */
final class ForeignSyntax {
    static final String CASE = "`case t of { inl x => u; inr y => v }`";

    private static final Set<String> FUNCTION_WORDS = Set.of("fun", "fn", "lambda", "function");
    private static final Set<Lexeme> AFTER_PARAMETERS =
            EnumSet.of(Lexeme.ARROW, Lexeme.FAT_ARROW, Lexeme.COLON, Lexeme.DOT, Lexeme.OPEN_BRACE, Lexeme.COMMA);

    private ForeignSyntax() {}

    static @Nullable Fault explain(ParserStop stop) {
        Fault word = stop.inType() ? foreignBinder(stop) : null;
        word = word == null ? foreignWord(stop) : word;
        if (word != null) {
            return word;
        }
        Word found = stop.found();
        UnfinishedForm form = stop.innermost();
        return switch (found.lexeme()) {
            case DOUBLE_COLON -> doubleColon(stop);
            case SEMICOLON -> semicolon(stop);
            case ARROW, FAT_ARROW -> arrow(stop);
            case STRAY -> found.text().equals("↦") ? arrow(stop) : null;
            case BAR ->
                form.opener().is(Lexeme.CASE) && !stop.at(1).is(Lexeme.BAR)
                        ? found.fault("branches stand in braces, with `;` between them: " + CASE)
                        : null;
            case EQUALS ->
                stop.previous().is(Lexeme.COLON) && stop.previous().touches(found)
                        ? stop.previous()
                                .faultThrough(found, "a name is bound with `=`, not `:=`")
                                .replacedBy("=")
                        : null;
            case NAME, OPEN -> parameterOnTheLeft(stop);
            case COMMA -> comma(stop);
            case CLOSE ->
                stop.previous().is(Lexeme.OPEN) && stop.inType()
                        ? stop.previous()
                                .faultThrough(found, "the type of `()` is written `Unit`")
                                .replacedBy("Unit")
                        : null;
            case OPEN_SQUARE ->
                stop.previous().lexeme().endsPhrase()
                        ? null
                        : found.fault("there are no built-in lists")
                                .noting("square brackets give a function its type argument, as in `id [Int]`");
            default -> null;
        };
    }

    /** {@code fun x ->} and {@code match t with} start as applications, so the parser stops some way after the word. */
    private static @Nullable Fault foreignWord(ParserStop stop) {
        int back = -stop.passed().size();
        for (int i = -1; i > back && i >= -100; i--) {
            Word word = stop.at(i);
            String absence = stop.inFirstColumn(word) ? MissingFeatures.ofItem(word.text()) : null;
            if (absence != null) {
                return word.fault(absence);
            }
            if (!word.is(Lexeme.NAME) || word.inType() || isBinder(stop.at(i - 1))) {
                continue;
            }
            if (FUNCTION_WORDS.contains(word.text()) && hasParameters(stop, i)) {
                return word.fault("a function is written `\\x. t` or `λx. t`, not with " + word.quoted());
            }
            if (word.text().equals("match")
                    && EnumSet.of(Lexeme.BAR, Lexeme.INL, Lexeme.INR, Lexeme.OPEN_BRACE)
                            .contains(stop.found().lexeme())
                    && !stop.innermost().opener().is(Lexeme.CASE)) {
                return word.fault("a sum is taken apart with " + CASE + ", not with `match`");
            }
            if (word.text().equals("where") && stop.found().is(Lexeme.EQUALS)) {
                return word.fault("a local name is bound before its use, with `let x = t in u`; there is no `where`");
            }
        }
        return null;
    }

    /** {@code exists a. T} starts as an alias with arguments, so the parser stops at the dot. */
    private static @Nullable Fault foreignBinder(ParserStop stop) {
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

    /** Haskell gives a type with {@code ::}, and ML builds a list. */
    private static Fault doubleColon(ParserStop stop) {
        Word found = stop.found();
        Word next = stop.at(stop.at(1).is(Lexeme.OPEN) ? 2 : 1);
        boolean typeFollows = next.is(Lexeme.FORALL)
                || (!next.is(Lexeme.END)
                        && Character.isUpperCase(next.text().codePointAt(0))
                        && !next.text().equals("Nil"));
        if (!typeFollows && stop.accepts("+")) {
            return found.fault("there are no built-in lists, and no `::`")
                    .noting("a type is given with one colon, as in `(t : T)`");
        }
        return stop.accepts(":") || stop.isLong()
                ? found.fault("a type is given with one colon: `x : T`").replacedBy(":")
                : found.fault("a type is given with one colon, in brackets: `(t : T)`");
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
                return i > word + 1 && AFTER_PARAMETERS.contains(next.lexeme()) && (i == 0 || next.is(Lexeme.COLON));
            }
            depth += next.is(Lexeme.OPEN) ? 1 : next.is(Lexeme.CLOSE) ? -1 : 0;
        }
        return false;
    }

    private static @Nullable Fault semicolon(ParserStop stop) {
        Word found = stop.found();
        UnfinishedForm form = stop.innermost();
        if (!stop.previous().lexeme().endsPhrase()) {
            return null;
        } else if (form.is(Lexeme.LET, Lexeme.IN) && !stop.at(1).is(Lexeme.END)) {
            return found.fault("a `let` goes on with `in`, not `;`: `let x = t in u`")
                    .replacedBy(" in");
        } else if (form.is(Lexeme.CASE, Lexeme.CLOSE_BRACE)) {
            return found.fault("a `case` has two branches, and no `;` after the second");
        } else if (form.next() != Lexeme.END && stop.at(1).is(Lexeme.END)) {
            return SyntaxMessages.unfinished(stop);
        } else if (stop.foundIsAwaited()) {
            return null;
        }
        Word last = stop.at(1).is(Lexeme.SEMICOLON) ? stop.at(1) : found;
        return stop.at(last == found ? 1 : 2).is(Lexeme.END)
                ? found.faultThrough(last, "an item needs no closing `;`: it ends where the next one starts")
                        .replacedBy("")
                : found.fault("`;` only separates the branches of a `case`")
                        .noting("to run one term and then another, write `let _ = t in u`");
    }

    private static @Nullable Fault arrow(ParserStop stop) {
        Word found = stop.found();
        UnfinishedForm form = stop.innermost();
        if (!stop.previous().lexeme().endsPhrase()) {
            return null;
        } else if (form.next() == Lexeme.DOT && (!stop.inType() || form.opener().is(Lexeme.FORALL))) {
            String example = form.opener().text()
                    + (form.opener().is(Lexeme.LAMBDA) ? "x. t" : form.opener().is(Lexeme.FORALL) ? " a. T" : "a. t");
            return found.fault("the parameters end with `.`, not " + found.quoted() + ": `" + example + "`")
                    .replacedBy(".");
        } else if (form.next() == Lexeme.FAT_ARROW) {
            return found.fault("a branch is written with `=>`: `inl x => t`").replacedBy("=>");
        } else if (stop.inType() && !found.is(Lexeme.ARROW)) {
            String arrow = stop.dialect() == Dialect.LAM ? "->" : "-o";
            return found.fault("a function type is written `A " + arrow + " B`").replacedBy(arrow);
        }
        return stop.inType() || form.opener().is(Lexeme.CASE)
                ? null
                : found.fault("a function is written `\\x. t` or `λx. t`, not with " + found.quoted());
    }

    private static @Nullable Fault parameterOnTheLeft(ParserStop stop) {
        Word keyword = stop.at(stop.at(-2).is(Lexeme.REC) ? -3 : -2);
        if (!stop.previous().is(Lexeme.NAME) || !(keyword.is(Lexeme.DEF) || keyword.is(Lexeme.LET))) {
            return null;
        }
        Word found = stop.found();
        String head = keyword.text() + (stop.at(-2).is(Lexeme.REC) ? " rec f : T" : " f");
        return found.fault("expected `" + (stop.at(-2).is(Lexeme.REC) ? ":" : "=") + "` after "
                        + stop.previous().quoted() + ", but found " + found.quoted())
                .noting("parameters go after the `=`: `" + head + " = \\x. t`");
    }

    private static @Nullable Fault comma(ParserStop stop) {
        Word found = stop.found();
        UnfinishedForm form = stop.innermost();
        if (!stop.previous().lexeme().endsPhrase()) {
            return null;
        } else if (form.next() == Lexeme.DOT) {
            return found.fault("parameters have spaces between them and `.` after them, as in `\\x y. t`");
        } else if (form.is(Lexeme.CASE, Lexeme.SEMICOLON)) {
            return found.fault("branches are separated by `;`").replacedBy(";");
        } else if (!form.opener().is(Lexeme.OPEN)) {
            return null;
        } else if (stop.inType()) {
            return form.opener().inType()
                    ? found.fault("the type of a pair is written `A * B`").replacedBy(" *")
                    : null;
        }
        return stop.accepts(":") || stop.accepts(")") ? pairOrParameter(stop) : null;
    }

    private static Fault pairOrParameter(ParserStop stop) {
        return stop.accepts(")")
                ? stop.found().fault("a pair has two parts; for more, nest pairs: `(a, (b, c))`")
                : stop.found()
                        .fault("a parameter is one name")
                        .noting("to take a pair apart, write `\\p. let (x, y) = p in t`");
    }
}
