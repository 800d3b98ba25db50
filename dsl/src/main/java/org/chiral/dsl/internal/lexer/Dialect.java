package org.chiral.dsl.internal.lexer;

import java.util.Locale;

/** One of the four grammars. */
public enum Dialect {
    LAM,
    LLAM,
    SYSL,
    EMB;

    /** By the simple name of its grammar, such as {@code Lam}. */
    public static Dialect ofGrammar(String name) {
        return valueOf(name.toUpperCase(Locale.ROOT));
    }

    /** Whether its terms and types are those of System L. */
    public boolean isCore() {
        return this == SYSL || this == EMB;
    }

    /** What the model holds of a name, a number, a string, or a symbol on the left of an equation. */
    public String value(String written) {
        if (this != EMB) {
            return Letters.normalise(written);
        }
        if (Strings.isQuote(written.charAt(0))) {
            return Strings.value(written);
        }
        return Vocabulary.ofWords().ascii(Letters.normalise(written));
    }

    /** Whether a word is a keyword wherever it stands, so that it cannot be a name. */
    public boolean reserves(String word) {
        Lexeme lexeme = Vocabulary.of(this).word(word);
        return lexeme != Lexeme.NAME
                && lexeme != Lexeme.INFER
                && !lexeme.startsData()
                && Vocabulary.follower(this, lexeme) == 0;
    }
}
