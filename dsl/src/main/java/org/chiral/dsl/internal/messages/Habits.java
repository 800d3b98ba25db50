package org.chiral.dsl.internal.messages;

import java.util.EnumSet;
import java.util.Set;
import org.chiral.dsl.internal.lexer.Dialect;
import org.chiral.dsl.internal.lexer.Lexeme;
import org.jspecify.annotations.Nullable;

/** What Haskell, ML, Python and their kin write for something that we spell otherwise. */
final class Habits {
    static final String CASE = "`case t of { inl x => u; inr y => v }`";

    private static final Set<String> FUNCTION_WORDS = Set.of("fun", "fn", "lambda", "function");
    private static final Set<Lexeme> AFTER_PARAMETERS =
            EnumSet.of(Lexeme.ARROW, Lexeme.FAT_ARROW, Lexeme.COLON, Lexeme.DOT, Lexeme.OPEN_BRACE, Lexeme.COMMA);

    private Habits() {}

    static @Nullable Fault explain(Stuck stuck) {
        Fault word = stuck.inType() ? foreignBinder(stuck) : null;
        word = word == null ? foreignWord(stuck) : word;
        if (word != null) {
            return word;
        }
        Word found = stuck.found();
        Unfinished form = stuck.innermost();
        return switch (found.lexeme()) {
            case DOUBLE_COLON -> doubleColon(stuck);
            case SEMICOLON -> semicolon(stuck);
            case ARROW, FAT_ARROW -> arrow(stuck);
            case STRAY -> found.text().equals("↦") ? arrow(stuck) : null;
            case BAR ->
                form.opener().is(Lexeme.CASE) && !stuck.at(1).is(Lexeme.BAR)
                        ? found.fault("branches stand in braces, with `;` between them: " + CASE)
                        : null;
            case EQUALS ->
                stuck.previous().is(Lexeme.COLON) && stuck.previous().touches(found)
                        ? stuck.previous()
                                .faultThrough(found, "a name is bound with `=`, not `:=`")
                                .replacedBy("=")
                        : null;
            case NAME, OPEN -> parameterOnTheLeft(stuck);
            case COMMA -> comma(stuck);
            case CLOSE ->
                stuck.previous().is(Lexeme.OPEN) && stuck.inType()
                        ? stuck.previous()
                                .faultThrough(found, "the type of `()` is written `Unit`")
                                .replacedBy("Unit")
                        : null;
            case OPEN_SQUARE ->
                stuck.previous().lexeme().endsPhrase()
                        ? null
                        : found.fault("there are no built-in lists")
                                .noting("square brackets give a function its type argument, as in `id [Int]`");
            default -> null;
        };
    }

    /** {@code fun x ->} and {@code match t with} start as applications, so the parser stops some way after the word. */
    private static @Nullable Fault foreignWord(Stuck stuck) {
        int back = -stuck.passed().size();
        for (int i = -1; i > back && i >= -100; i--) {
            Word word = stuck.at(i);
            String absence = stuck.inFirstColumn(word) ? Absences.ofItem(word.text()) : null;
            if (absence != null) {
                return word.fault(absence);
            }
            if (!word.is(Lexeme.NAME) || word.inType() || isBinder(stuck.at(i - 1))) {
                continue;
            }
            if (FUNCTION_WORDS.contains(word.text()) && hasParameters(stuck, i)) {
                return word.fault("a function is written `\\x. t` or `λx. t`, not with " + word.quoted());
            }
            if (word.text().equals("match")
                    && EnumSet.of(Lexeme.BAR, Lexeme.INL, Lexeme.INR, Lexeme.OPEN_BRACE)
                            .contains(stuck.found().lexeme())
                    && !stuck.innermost().opener().is(Lexeme.CASE)) {
                return word.fault("a sum is taken apart with " + CASE + ", not with `match`");
            }
            if (word.text().equals("where") && stuck.found().is(Lexeme.EQUALS)) {
                return word.fault("a local name is bound before its use, with `let x = t in u`; there is no `where`");
            }
        }
        return null;
    }

    /** {@code exists a. T} starts as an alias with arguments, so the parser stops at the dot. */
    private static @Nullable Fault foreignBinder(Stuck stuck) {
        int first = 0;
        while (stuck.found().is(Lexeme.DOT) && stuck.at(first - 1).is(Lexeme.NAME)) {
            first--;
        }
        Word word = stuck.at(first);
        String absence = word.is(Lexeme.NAME) && first == 0 ? null : Absences.ofType(word.text());
        if (absence == null) {
            return null;
        }
        return stuck.dialect() == Dialect.LAM && absence.equals(Absences.ofType("exists"))
                ? word.fault(absence).noting("`exists a. T` can be encoded as `forall r. (forall a. T -> r) -> r`")
                : word.fault(absence);
    }

    /** Haskell gives a type with {@code ::}, and ML builds a list. */
    private static Fault doubleColon(Stuck stuck) {
        Word found = stuck.found();
        Word next = stuck.at(stuck.at(1).is(Lexeme.OPEN) ? 2 : 1);
        boolean typeFollows = next.is(Lexeme.FORALL)
                || (!next.is(Lexeme.END)
                        && Character.isUpperCase(next.text().codePointAt(0))
                        && !next.text().equals("Nil"));
        if (!typeFollows && stuck.accepts("+")) {
            return found.fault("there are no built-in lists, and no `::`")
                    .noting("a type is given with one colon, as in `(t : T)`");
        }
        return stuck.accepts(":") || stuck.isLong()
                ? found.fault("a type is given with one colon: `x : T`").replacedBy(":")
                : found.fault("a type is given with one colon, in brackets: `(t : T)`");
    }

    private static boolean isBinder(Word before) {
        return before.is(Lexeme.DEF) || before.is(Lexeme.LET) || before.is(Lexeme.REC) || before.is(Lexeme.LAMBDA);
    }

    /** Whether names and bracketed groups follow the word, up to a sign that other languages put before a body. */
    private static boolean hasParameters(Stuck stuck, int word) {
        int depth = 0;
        for (int i = word + 1; i <= 0 && depth >= 0; i++) {
            Word next = stuck.at(i);
            if (depth == 0 && !next.is(Lexeme.NAME) && !next.is(Lexeme.OPEN)) {
                return i > word + 1 && AFTER_PARAMETERS.contains(next.lexeme()) && (i == 0 || next.is(Lexeme.COLON));
            }
            depth += next.is(Lexeme.OPEN) ? 1 : next.is(Lexeme.CLOSE) ? -1 : 0;
        }
        return false;
    }

    private static @Nullable Fault semicolon(Stuck stuck) {
        Word found = stuck.found();
        Unfinished form = stuck.innermost();
        if (!stuck.previous().lexeme().endsPhrase()) {
            return null;
        } else if (form.is(Lexeme.LET, Lexeme.IN) && !stuck.at(1).is(Lexeme.END)) {
            return found.fault("a `let` goes on with `in`, not `;`: `let x = t in u`")
                    .replacedBy(" in");
        } else if (form.is(Lexeme.CASE, Lexeme.CLOSE_BRACE)) {
            return found.fault("a `case` has two branches, and no `;` after the second");
        } else if (form.next() != Lexeme.END && stuck.at(1).is(Lexeme.END)) {
            return SyntaxMessages.unfinished(stuck);
        } else if (stuck.foundIsAwaited()) {
            return null;
        }
        Word last = stuck.at(1).is(Lexeme.SEMICOLON) ? stuck.at(1) : found;
        return stuck.at(last == found ? 1 : 2).is(Lexeme.END)
                ? found.faultThrough(last, "an item needs no closing `;`: it ends where the next one starts")
                        .replacedBy("")
                : found.fault("`;` only separates the branches of a `case`")
                        .noting("to run one term and then another, write `let _ = t in u`");
    }

    private static @Nullable Fault arrow(Stuck stuck) {
        Word found = stuck.found();
        Unfinished form = stuck.innermost();
        if (!stuck.previous().lexeme().endsPhrase()) {
            return null;
        } else if (form.next() == Lexeme.DOT
                && (!stuck.inType() || form.opener().is(Lexeme.FORALL))) {
            String example = form.opener().text()
                    + (form.opener().is(Lexeme.LAMBDA) ? "x. t" : form.opener().is(Lexeme.FORALL) ? " a. T" : "a. t");
            return found.fault("the parameters end with `.`, not " + found.quoted() + ": `" + example + "`")
                    .replacedBy(".");
        } else if (form.next() == Lexeme.FAT_ARROW) {
            return found.fault("a branch is written with `=>`: `inl x => t`").replacedBy("=>");
        } else if (stuck.inType() && !found.is(Lexeme.ARROW)) {
            String arrow = stuck.dialect() == Dialect.LAM ? "->" : "-o";
            return found.fault("a function type is written `A " + arrow + " B`").replacedBy(arrow);
        }
        return stuck.inType() || form.opener().is(Lexeme.CASE)
                ? null
                : found.fault("a function is written `\\x. t` or `λx. t`, not with " + found.quoted());
    }

    private static @Nullable Fault parameterOnTheLeft(Stuck stuck) {
        Word keyword = stuck.at(stuck.at(-2).is(Lexeme.REC) ? -3 : -2);
        if (!stuck.previous().is(Lexeme.NAME) || !(keyword.is(Lexeme.DEF) || keyword.is(Lexeme.LET))) {
            return null;
        }
        Word found = stuck.found();
        String head = keyword.text() + (stuck.at(-2).is(Lexeme.REC) ? " rec f : T" : " f");
        return found.fault("expected `" + (stuck.at(-2).is(Lexeme.REC) ? ":" : "=") + "` after "
                        + stuck.previous().quoted() + ", but found " + found.quoted())
                .noting("parameters go after the `=`: `" + head + " = \\x. t`");
    }

    private static @Nullable Fault comma(Stuck stuck) {
        Word found = stuck.found();
        Unfinished form = stuck.innermost();
        if (!stuck.previous().lexeme().endsPhrase()) {
            return null;
        } else if (form.next() == Lexeme.DOT) {
            return found.fault("parameters have spaces between them and `.` after them, as in `\\x y. t`");
        } else if (form.is(Lexeme.CASE, Lexeme.SEMICOLON)) {
            return found.fault("branches are separated by `;`").replacedBy(";");
        } else if (!form.opener().is(Lexeme.OPEN)) {
            return null;
        } else if (stuck.inType()) {
            return form.opener().inType()
                    ? found.fault("the type of a pair is written `A * B`").replacedBy(" *")
                    : null;
        }
        return stuck.accepts(":") || stuck.accepts(")") ? pairOrParameter(stuck) : null;
    }

    private static Fault pairOrParameter(Stuck stuck) {
        return stuck.accepts(")")
                ? stuck.found().fault("a pair has two parts; for more, nest pairs: `(a, (b, c))`")
                : stuck.found()
                        .fault("a parameter is one name")
                        .noting("to take a pair apart, write `\\p. let (x, y) = p in t`");
    }
}
