package org.chiral.dsl.internal.lexer;

import java.util.Locale;

/** One of the three grammars. */
public enum Dialect {
    LAM,
    LLAM,
    SYSL;

    /** By the simple name of its grammar, such as {@code Lam}. */
    public static Dialect ofGrammar(String name) {
        return valueOf(name.toUpperCase(Locale.ROOT));
    }

    /** Whether a word is a keyword wherever it stands, so that it cannot be a name. */
    public boolean reserves(String word) {
        Lexeme lexeme = Vocabulary.of(this).word(word);
        return lexeme != Lexeme.NAME && Vocabulary.follower(this, lexeme) == 0;
    }
}
