package org.chiral.dsl.internal.messages;

import org.chiral.dsl.internal.lexer.Lexeme;

/**
 * One visible token of an item.
 *
 * @param inCore whether what follows it is System L
 */
record Word(Lexeme lexeme, String text, int start, int end, boolean inType, boolean inCore) {
    static final Word NONE = new Word(Lexeme.END, "", 0, 0, false, false);

    boolean is(Lexeme other) {
        return lexeme == other;
    }

    /** Whether a term or a type can end with it. Outside System L, {@code >} is an operator. */
    boolean endsPhrase() {
        return lexeme.endsPhrase() && (inCore || lexeme != Lexeme.GREATER_THAN);
    }

    boolean isBuiltInType() {
        return is(Lexeme.INT) || is(Lexeme.BOOL) || is(Lexeme.UNIT) || is(Lexeme.VOID);
    }

    boolean touches(Word next) {
        return end == next.start && !next.is(Lexeme.END);
    }

    /** As a message shows it. */
    String quoted() {
        boolean lengthy = text.codePointCount(0, text.length()) > 30;
        return "`" + (lengthy ? text.substring(0, text.offsetByCodePoints(0, 30)) + "…" : text) + "`";
    }

    Fault fault(String message) {
        return new Fault(start, end, message);
    }

    Fault faultThrough(Word last, String message) {
        return new Fault(start, last.end, message);
    }

    Fault.Remark remark(String message) {
        return new Fault.Remark(start, end, message);
    }
}
