package org.chiral.dsl.internal.messages;

import java.util.List;
import java.util.Locale;
import org.chiral.dsl.internal.lexer.Lexeme;
import org.chiral.dsl.internal.lexer.Strings;
import org.jspecify.annotations.Nullable;

/** Faults in the frame of an equation. Those inside a right side are System L's. */
final class EquationMistakes {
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

    private EquationMistakes() {}

    static @Nullable Fault explain(ParserStop stop) {
        Word found = stop.found();
        if (found.is(Lexeme.OPEN_COMMENT)) {
            return null;
        } else if (found.is(Lexeme.STRAY) && Strings.isQuote(found.text().charAt(0))) {
            return found.fault("expected `\"` to close this string on its line");
        } else if (stop.passed().isEmpty()) {
            return start(stop);
        }
        Lexeme item = stop.passed().get(0).lexeme();
        if (found.lexeme().startsItem()
                || (found.is(Lexeme.THIS) && !stop.previous().inCore())) {
            return found.fault(found.quoted() + " is a keyword, so it cannot be a name");
        } else if (item != Lexeme.TERM && item != Lexeme.TYPE) {
            return header(stop, item);
        } else if (!stop.hasPassed(Lexeme.MAPS_TO) && !stop.hasPassed(Lexeme.UNSUPPORTED)) {
            return leftSide(stop);
        } else if (stop.previous().is(Lexeme.BECAUSE)) {
            return expected(stop, "a reason in double quotes");
        } else if (stop.isWhole()) {
            Fault fault = afterWhole(stop, item);
            if (fault != null) {
                return fault;
            }
        }
        return stop.previous().inCore() ? rightSide(stop) : needs(stop);
    }

    private static @Nullable Fault start(ParserStop stop) {
        Word found = stop.found();
        if (LexicalFaults.isComment(stop)) {
            return null;
        }
        Fault fault = found.fault("expected `term`, `type` or a header to start an item, but found " + found.quoted());
        Lexeme meant = intended(found);
        if (meant != Lexeme.NAME) {
            return fault.noting("write `" + meant.spelling() + "`").replacedBy(meant.spelling());
        }
        return fault.noting(
                stop.comesLater(Lexeme.MAPS_TO)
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

    private static @Nullable Fault header(ParserStop stop, Lexeme item) {
        Word found = stop.found();
        if (LexicalFaults.isComment(stop)) {
            return null;
        }
        Fault fault = stop.accepts("x") && !stop.isWhole()
                ? expected(stop, "a name")
                : found.fault(
                        found.quoted() + " cannot follow " + stop.previous().quoted() + " here");
        return fault.noting(
                switch (item) {
                    case EMBEDDING -> "the header is `embedding NAME`, or `embedding NAME \"its title\"`";
                    case EXTENDS -> "`extends NAME` means a built-in embedding, or the file NAME.emb beside this one";
                    case EVALUATES -> "the header has words and commas, as in `evaluates by value, right to left`";
                    default -> "a section starts with names, and commas between them: `for lam, lnl`";
                });
    }

    private static @Nullable Fault leftSide(ParserStop stop) {
        Word found = stop.found();
        Word keyword = stop.passed().get(0);
        boolean type = keyword.is(Lexeme.TYPE);
        String example = type ? "`type A * B ~> A & B`" : "`term inl t ~> inl t`";
        if (LexicalFaults.isComment(stop)) {
            return null;
        } else if (stop.passed().size() == 1 && (found.is(Lexeme.END) || found.is(Lexeme.MAPS_TO))) {
            return expected(stop, "a surface form").noting("an equation is written as in " + example);
        } else if (found.is(Lexeme.UNSUPPORTED) && type) {
            return found.fault("only a term can be `unsupported`")
                    .noting("leave out the equation of a type that has none");
        } else if (!found.is(Lexeme.MAPS_TO) && !stop.comesLater(Lexeme.MAPS_TO)) {
            return keyword.fault("expected `~>` between the two sides of this equation")
                    .labelled("has no `~>`")
                    .noting("an equation is written as in " + example + "; `↦` is read for `~>`");
        }
        return found.fault(found.quoted() + " cannot stand in a surface form")
                .noting("the left side is written as in a program; System L and the clauses come after `~>`");
    }

    /** The equation could have ended here. */
    private static @Nullable Fault afterWhole(ParserStop stop, Lexeme item) {
        Word found = stop.found();
        if (found.is(Lexeme.MAPS_TO) || (stop.foundStartsLine() && stop.comesLater(Lexeme.MAPS_TO))) {
            return found.fault("an equation has one `~>`, and the next one starts with its own `term` or `type`");
        } else if (found.is(Lexeme.NEEDS) || found.is(Lexeme.WHERE)) {
            return found.fault((item == Lexeme.TYPE ? "the equation of a type" : "an `unsupported` form") + " has no "
                    + found.quoted());
        } else if (found.is(Lexeme.BECAUSE)) {
            return found.fault("`because` gives the one reason of a `needs`, or of `unsupported`");
        } else if (found.is(Lexeme.COMMA) && stop.previous().is(Lexeme.STRING) && stop.accepts("needs")) {
            return found.fault("a reason ends its clause, so a further need has a `needs` of its own")
                    .replacedBy(" needs");
        } else if (found.is(Lexeme.STRING) && stop.accepts("because")) {
            return found.fault("expected `because` before this reason").replacedBy("because " + found.text());
        }
        // After a name, a misspelt keyword and its subject have been read as a tag and its payload.
        Word slip = stop.at(-2);
        Lexeme clause = found.is(Lexeme.COLON) ? Lexeme.NEEDS : Lexeme.WHERE;
        if (slip.inCore() && intended(slip) == clause) {
            return misspelt(slip, stop.at(-3), clause);
        }
        Lexeme meant = intended(found);
        return meant == Lexeme.NAME || !stop.accepts(meant.spelling()) ? null : misspelt(found, stop.previous(), meant);
    }

    private static Fault misspelt(Word word, Word previous, Lexeme meant) {
        return word.fault(word.quoted() + " cannot follow " + previous.quoted() + " here")
                .noting("write `" + meant.spelling() + "`")
                .replacedBy(meant.spelling());
    }

    private static @Nullable Fault needs(ParserStop stop) {
        Word found = stop.found();
        if (LexicalFaults.isComment(stop) || stop.previous().is(Lexeme.STRING) || !stop.hasPassed(Lexeme.NEEDS)) {
            return null;
        } else if (found.is(Lexeme.DOUBLE_COLON) && stop.accepts(":")) {
            return found.fault("a need gives a surface type with one colon: `t : A`")
                    .replacedBy(":");
        }
        Fault fault;
        if (stop.accepts(":")) {
            fault = expected(stop, "`:` and a surface type");
        } else if (stop.accepts("this")) {
            fault = expected(stop, "a subterm, a binder or `this`");
        } else if (stop.previous().is(Lexeme.COLON)) {
            fault = expected(stop, "a surface type");
        } else if (found.is(Lexeme.COLON)) {
            fault = stop.previous()
                    .fault("expected `,` before the need of " + stop.previous().quoted());
        } else {
            fault = found.fault(found.quoted() + " cannot stand in a surface type");
        }
        return fault.noting("the clause is written as in " + NEEDS);
    }

    private static @Nullable Fault rightSide(ParserStop stop) {
        Word found = stop.found();
        if (found.is(Lexeme.UNSUPPORTED) && stop.previous().is(Lexeme.MAPS_TO)) {
            return stop.previous()
                    .fault("`unsupported` takes the place of `~>` too")
                    .replacedBy("");
        } else if (stop.previous().is(Lexeme.MAPS_TO)
                && stop.accepts("2")
                && (found.is(Lexeme.LESS_THAN) || found.is(Lexeme.OPEN_ANGLE))) {
            return found.fault("a term becomes an expression or a pattern, but this is a command")
                    .noting(
                            "give its result a name: `mu+ a. <t | a>` is an expression, and `mu- b. <b | t>` a pattern");
        } else if (stop.accepts(":=") || stop.accepts("x", ":=")) {
            return expected(stop, stop.accepts(":=") ? "`:=`" : "a name")
                    .noting("`t[x := e]` translates each use of x in t as e");
        }
        return null;
    }

    private static Fault expected(ParserStop stop, String what) {
        Word found = stop.found();
        String message = "expected " + what + " after " + stop.previous().quoted();
        return found.is(Lexeme.END)
                ? stop.previous().fault(message)
                : found.fault(message + ", but found " + found.quoted());
    }
}
