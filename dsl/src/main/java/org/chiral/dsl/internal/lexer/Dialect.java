package org.chiral.dsl.internal.lexer;

/** One of the three grammars. */
public enum Dialect {
    LAM,
    LLAM,
    SYSL;

    /** Whether a word is a keyword wherever it stands, so that it cannot be a name. */
    public boolean reserves(String word) {
        Lexeme lexeme = Vocabulary.of(this).word(word);
        return lexeme != Lexeme.NAME && Vocabulary.follower(this, lexeme) == 0;
    }
}
