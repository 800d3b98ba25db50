package org.chiral.dsl.internal.messages;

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
        String ending = previous.touches(found) ? missing(previous.text() + found.text()) : null;
        if (ending != null) {
            return previous.faultThrough(found, ending);
        }
        String starting =
                found.touches(stop.at(1)) ? missing(found.text() + stop.at(1).text()) : null;
        if (starting != null) {
            return found.faultThrough(stop.at(1), starting);
        }
        if (found.is(Lexeme.MINUS) && stop.accepts("2")) {
            return found.fault("`-` needs a term on each side; for a negative number write `(0 - 1)`");
        }
        if (found.is(Lexeme.DOUBLE_EQUALS) && stop.innermost().next() == Lexeme.EQUALS && stop.accepts("=")) {
            return found.fault("a name is bound with `=`; `==` compares integers")
                    .replacedBy("=");
        }
        if (found.is(Lexeme.EQUALS) && stop.innermost().is(Lexeme.IF, Lexeme.THEN) && stop.accepts("==")) {
            return found.fault("integers are compared with `==`").replacedBy("==");
        }
        String single = previous.lexeme().endsPhrase() ? missing(found.text()) : null;
        return single == null ? null : found.fault(single);
    }

    private static @Nullable String missing(String operator) {
        String instead = switch (operator) {
            case ">" -> "for `a > b` write `b < a`";
            case "<=", "≤" -> "for `a <= b` write `a < b + 1`";
            case ">=", "≥" -> "for `a >= b` write `b < a + 1`";
            case "!=", "/=", "<>", "≠" -> "write `if a == b then false else true`";
            case "&&", "∧" -> "write `if a then b else false`";
            case "||", "∨" -> "write `if a then true else b`";
            case "/", "%", "^", "**", "++", "÷" -> "the operators are `+`, `-`, `*`, `==` and `<`";
            case "$" -> "put the argument in brackets";
            default -> null;
        };
        return instead == null ? null : "there is no `" + operator + "`; " + instead;
    }
}
