package org.chiral.dsl.internal.messages;

import org.chiral.dsl.internal.lexer.Dialect;
import org.chiral.dsl.internal.lexer.Lexeme;
import org.jspecify.annotations.Nullable;

/** Operators that other languages have and the λ-calculi lack. */
final class Operators {
    private Operators() {}

    static @Nullable Fault explain(Stuck stuck) {
        Word found = stuck.found();
        Word previous = stuck.previous();
        if (stuck.inType()) {
            return found.is(Lexeme.MINUS) && stuck.at(1).text().startsWith("o") && stuck.dialect() == Dialect.LLAM
                    ? found.fault("expected a space after `-o`")
                    : null;
        }
        String ending = previous.touches(found) ? missing(previous.text() + found.text()) : null;
        if (ending != null) {
            return previous.faultThrough(found, ending);
        }
        String starting =
                found.touches(stuck.at(1)) ? missing(found.text() + stuck.at(1).text()) : null;
        if (starting != null) {
            return found.faultThrough(stuck.at(1), starting);
        }
        if (found.is(Lexeme.MINUS) && stuck.accepts("2")) {
            return found.fault("`-` needs a term on each side; for a negative number write `(0 - 1)`");
        }
        if (found.is(Lexeme.DOUBLE_EQUALS) && stuck.innermost().next() == Lexeme.EQUALS && stuck.accepts("=")) {
            return found.fault("a name is bound with `=`; `==` compares integers")
                    .replacedBy("=");
        }
        if (found.is(Lexeme.EQUALS) && stuck.innermost().is(Lexeme.IF, Lexeme.THEN) && stuck.accepts("==")) {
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
