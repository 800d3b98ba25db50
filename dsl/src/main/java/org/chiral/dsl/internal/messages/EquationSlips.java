package org.chiral.dsl.internal.messages;

import java.util.List;
import java.util.Locale;
import org.chiral.dsl.internal.lexer.Lexeme;
import org.chiral.dsl.internal.lexer.Strings;
import org.jspecify.annotations.Nullable;

/** Faults in the frame of an equation. Those inside a right side are System L's. */
final class EquationSlips {
    private static final String NEEDS = "`needs x : A, t : B because \"…\"`";
    private static final List<Lexeme> KEYWORDS = List.of(
            Lexeme.TERM,
            Lexeme.TYPE,
            Lexeme.EMBEDDING,
            Lexeme.EXTENDS,
            Lexeme.EVALUATES,
            Lexeme.NEEDS,
            Lexeme.WHERE,
            Lexeme.BECAUSE);

    private EquationSlips() {}

    static @Nullable Fault explain(Stuck stuck) {
        Word found = stuck.found();
        if (found.is(Lexeme.OPEN_COMMENT)) {
            return null;
        } else if (found.is(Lexeme.STRAY) && Strings.isQuote(found.text().charAt(0))) {
            return found.fault("expected `\"` to close this string on its line");
        } else if (stuck.passed().isEmpty()) {
            return start(stuck);
        }
        Lexeme item = stuck.passed().get(0).lexeme();
        if (found.lexeme().startsItem()
                || (found.is(Lexeme.THIS) && !stuck.previous().inCore())) {
            return found.fault(found.quoted() + " is a keyword, so it cannot be a name");
        } else if (item != Lexeme.TERM && item != Lexeme.TYPE) {
            return header(stuck, item);
        } else if (!stuck.hasPassed(Lexeme.MAPS_TO) && !stuck.hasPassed(Lexeme.UNSUPPORTED)) {
            return leftSide(stuck);
        } else if (stuck.previous().is(Lexeme.BECAUSE)) {
            return expected(stuck, "a reason in double quotes");
        } else if (stuck.isWhole()) {
            Fault fault = afterWhole(stuck, item);
            if (fault != null) {
                return fault;
            }
        }
        return stuck.previous().inCore() ? rightSide(stuck) : needs(stuck);
    }

    private static @Nullable Fault start(Stuck stuck) {
        Word found = stuck.found();
        if (Characters.isComment(stuck)) {
            return null;
        }
        Fault fault = found.fault("expected `term`, `type` or a header to start an item, but found " + found.quoted());
        Lexeme meant = intended(found);
        if (meant != Lexeme.NAME) {
            return fault.noting("write `" + meant.spelling() + "`").replacedBy(meant.spelling());
        }
        return fault.noting(
                stuck.comesLater(Lexeme.MAPS_TO)
                        ? "each equation starts with its own `term` or `type`"
                        : "the headers are `embedding`, `extends`, `evaluates` and `for`");
    }

    /** The keyword that a name is but for its case, a letter at its end, or the order of its letters. */
    private static Lexeme intended(Word word) {
        String text = word.text().toLowerCase(Locale.ROOT);
        for (Lexeme keyword : word.is(Lexeme.NAME) ? KEYWORDS : List.<Lexeme>of()) {
            String spelling = keyword.spelling();
            if (ItemStarts.isAnagram(text, spelling) || spelling.equals(text + "s") || text.equals(spelling + "s")) {
                return keyword;
            }
        }
        return Lexeme.NAME;
    }

    private static @Nullable Fault header(Stuck stuck, Lexeme item) {
        Word found = stuck.found();
        if (Characters.isComment(stuck)) {
            return null;
        }
        Fault fault = stuck.accepts("x") && !stuck.isWhole()
                ? expected(stuck, "a name")
                : found.fault(
                        found.quoted() + " cannot follow " + stuck.previous().quoted() + " here");
        return fault.noting(
                switch (item) {
                    case EMBEDDING -> "the header is `embedding NAME`, or `embedding NAME \"its title\"`";
                    case EXTENDS -> "`extends NAME` means a built-in embedding, or the file NAME.emb beside this one";
                    case EVALUATES -> "the header has words and commas, as in `evaluates by value, right to left`";
                    default -> "a section starts with names, and commas between them: `for lam, lnl`";
                });
    }

    private static @Nullable Fault leftSide(Stuck stuck) {
        Word found = stuck.found();
        Word keyword = stuck.passed().get(0);
        boolean type = keyword.is(Lexeme.TYPE);
        String example = type ? "`type A * B ~> A & B`" : "`term inl t ~> inl t`";
        if (Characters.isComment(stuck)) {
            return null;
        } else if (stuck.passed().size() == 1 && (found.is(Lexeme.END) || found.is(Lexeme.MAPS_TO))) {
            return expected(stuck, "a surface form").noting("an equation is written as in " + example);
        } else if (found.is(Lexeme.UNSUPPORTED) && type) {
            return found.fault("only a term can be `unsupported`")
                    .noting("leave out the equation of a type that has none");
        } else if (!found.is(Lexeme.MAPS_TO) && !stuck.comesLater(Lexeme.MAPS_TO)) {
            return keyword.fault("expected `~>` between the two sides of this equation")
                    .labelled("has no `~>`")
                    .noting("an equation is written as in " + example + "; `↦` is read for `~>`");
        }
        return found.fault(found.quoted() + " cannot stand in a surface form")
                .noting("the left side is written as in a program; System L and the clauses come after `~>`");
    }

    /** The equation could have ended here. */
    private static @Nullable Fault afterWhole(Stuck stuck, Lexeme item) {
        Word found = stuck.found();
        if (found.is(Lexeme.MAPS_TO) || (stuck.foundStartsLine() && stuck.comesLater(Lexeme.MAPS_TO))) {
            return found.fault("an equation has one `~>`, and the next one starts with its own `term` or `type`");
        } else if (found.is(Lexeme.NEEDS) || found.is(Lexeme.WHERE)) {
            return found.fault((item == Lexeme.TYPE ? "the equation of a type" : "an `unsupported` form") + " has no "
                    + found.quoted());
        } else if (found.is(Lexeme.BECAUSE)) {
            return found.fault("`because` gives the one reason of a `needs`, or of `unsupported`");
        } else if (found.is(Lexeme.COMMA) && stuck.previous().is(Lexeme.STRING) && stuck.accepts("needs")) {
            return found.fault("a reason ends its clause, so a further need has a `needs` of its own")
                    .replacedBy(" needs");
        } else if (found.is(Lexeme.STRING) && stuck.accepts("because")) {
            return found.fault("expected `because` before this reason").replacedBy("because " + found.text());
        }
        Lexeme meant = intended(found);
        return meant == Lexeme.NAME || !stuck.accepts(meant.spelling())
                ? null
                : found.fault(found.quoted() + " cannot follow "
                                + stuck.previous().quoted() + " here")
                        .noting("write `" + meant.spelling() + "`")
                        .replacedBy(meant.spelling());
    }

    private static @Nullable Fault needs(Stuck stuck) {
        Word found = stuck.found();
        if (Characters.isComment(stuck) || stuck.previous().is(Lexeme.STRING) || !stuck.hasPassed(Lexeme.NEEDS)) {
            return null;
        } else if (found.is(Lexeme.DOUBLE_COLON) && stuck.accepts(":")) {
            return found.fault("a need gives a surface type with one colon: `t : A`")
                    .replacedBy(":");
        }
        Fault fault;
        if (stuck.accepts(":")) {
            fault = expected(stuck, "`:` and a surface type");
        } else if (stuck.accepts("this")) {
            fault = expected(stuck, "a subterm, a binder or `this`");
        } else if (stuck.previous().is(Lexeme.COLON)) {
            fault = expected(stuck, "a surface type");
        } else if (found.is(Lexeme.COLON)) {
            fault = stuck.previous()
                    .fault("expected `,` before the need of " + stuck.previous().quoted());
        } else {
            fault = found.fault(found.quoted() + " cannot stand in a surface type");
        }
        return fault.noting("the clause is written as in " + NEEDS);
    }

    private static @Nullable Fault rightSide(Stuck stuck) {
        Word found = stuck.found();
        if (found.is(Lexeme.UNSUPPORTED) && stuck.previous().is(Lexeme.MAPS_TO)) {
            return stuck.previous()
                    .fault("`unsupported` takes the place of `~>` too")
                    .replacedBy("");
        } else if (stuck.previous().is(Lexeme.MAPS_TO)
                && stuck.accepts("2")
                && (found.is(Lexeme.LESS_THAN) || found.is(Lexeme.OPEN_ANGLE))) {
            return found.fault("a term becomes an expression or a pattern, but this is a command")
                    .noting(
                            "give its result a name: `mu+ a. <t | a>` is an expression, and `mu- b. <b | t>` a pattern");
        } else if (stuck.accepts(":=") || stuck.accepts("x", ":=")) {
            return expected(stuck, stuck.accepts(":=") ? "`:=`" : "a name")
                    .noting("`t[x := e]` translates each use of x in t as e");
        }
        return null;
    }

    private static Fault expected(Stuck stuck, String what) {
        Word found = stuck.found();
        String message = "expected " + what + " after " + stuck.previous().quoted();
        return found.is(Lexeme.END)
                ? stuck.previous().fault(message)
                : found.fault(message + ", but found " + found.quoted());
    }
}
