package org.chiral.dsl.internal.messages;

import org.chiral.dsl.internal.lexer.Dialect;
import org.chiral.dsl.internal.lexer.Lexeme;
import org.chiral.dsl.internal.lexer.Scanner;

/** Words the error at the first token that the parser cannot take. */
public final class SyntaxMessages {
    private SyntaxMessages() {}

    /** The fault in an item, given how many tokens the parser took. */
    public static Fault explain(Dialect dialect, String item, int taken) {
        Scanner scanner = new Scanner(dialect, item);
        int start = 0;
        int end = 0;
        for (int i = 0; i <= taken; i++) {
            if (scanner.nextVisible() == Lexeme.END) {
                return new Fault(start, end, "expected more after this");
            }
            start = scanner.start();
            end = scanner.end();
        }
        return new Fault(start, end, "this is not expected here");
    }
}
