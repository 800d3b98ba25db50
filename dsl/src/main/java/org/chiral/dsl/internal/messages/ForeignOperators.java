package org.chiral.dsl.internal.messages;

import java.util.List;
import org.chiral.dsl.internal.lexer.Dialect;
import org.chiral.dsl.internal.lexer.Lexeme;
import org.jspecify.annotations.Nullable;

/** Operators that other languages have and the λ-calculi lack. */
final class ForeignOperators {
    private ForeignOperators() {}

    static @Nullable Fault explain(ParserStop stop) {
        Word found = stop.found();
        Word previous = stop.previous();
        if (stop.inType()) {
            return found.is(Lexeme.MINUS) && stop.at(1).text().startsWith("o") && stop.dialect() == Dialect.LLAM
                    ? found.fault("expected a space after `-o`")
                    : null;
        }
        Fault two = previous.touches(found) ? foreign(previous, found, previous.text() + found.text()) : null;
        two = two == null && found.touches(stop.at(1))
                ? foreign(found, stop.at(1), found.text() + stop.at(1).text())
                : two;
        if (two != null) {
            return two;
        }
        if (found.is(Lexeme.MINUS) && stop.accepts("(", "-")) {
            return found.fault("here a negative number needs brackets: `(-1)`");
        }
        if (previous.is(Lexeme.DOT)
                && stop.innermost().next() != Lexeme.DOT
                && List.of(Lexeme.NUMBER, Lexeme.FST, Lexeme.SND).contains(found.lexeme())) {
            return previous.faultThrough(
                    found, "a pair has no fields: write `fst t`, `snd t` or `let (x, y) = t in u`");
        }
        if (found.text().equals("@") && previous.is(Lexeme.NAME) && !stop.accepts("+")) {
            return found.fault(MissingFeatures.AS_PATTERNS);
        }
        if (found.is(Lexeme.DOUBLE_EQUALS) && stop.innermost().next() == Lexeme.EQUALS && stop.accepts("=")) {
            return found.fault("a name is bound with `=`; `==` compares integers")
                    .replacedBy("=");
        }
        if (found.is(Lexeme.EQUALS) && stop.innermost().is(Lexeme.IF, Lexeme.THEN) && stop.accepts("==")) {
            return found.fault("integers are compared with `==`").replacedBy("==");
        }
        return previous.endsPhrase() ? foreign(found, found, found.text()) : null;
    }

    private static @Nullable Fault foreign(Word first, Word last, String operator) {
        String ours = switch (operator) {
            case "/=", "<>", "~=", "!==" -> "!=";
            case "===" -> "==";
            case "=<" -> "<=";
            case "÷" -> "/";
            case "&" -> "&&";
            default -> null;
        };
        String instead = switch (operator) {
            case "^", "**" -> "the arithmetic operators are `+`, `-`, `*`, `/` and `%`";
            case "++" -> "lists are not built in, so define a function that joins them";
            case "$", "|>", "<|", "@@" -> "write `f (g x)`";
            case ".." -> "lists are not built in, so define a function that counts";
            default -> ours == null ? null : "write `" + ours + "`";
        };
        if (operator.equals("`")) {
            return first.fault("a function stands before its arguments: there are no backquotes")
                    .noting("a quotient is written `a / b`, and a remainder `a % b`");
        } else if (instead == null) {
            return null;
        }
        Fault fault = first.faultThrough(last, "there is no `" + operator + "`; " + instead);
        return ours == null ? fault : fault.replacedBy(ours);
    }
}
