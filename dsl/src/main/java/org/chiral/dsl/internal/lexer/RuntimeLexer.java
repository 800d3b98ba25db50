package org.chiral.dsl.internal.lexer;

import org.antlr.runtime.Token;
import org.antlr.runtime.TokenSource;
import org.eclipse.xtext.parser.antlr.Lexer;
import org.jspecify.annotations.Nullable;

/** The scanner, as the lexer of an Xtext resource's parser. */
public final class RuntimeLexer extends Lexer {
    private final TokenTypes types;
    private @Nullable TokenSource source;

    public RuntimeLexer(TokenTypes types) {
        this.types = types;
    }

    @Override
    public void reset() {
        super.reset();
        source = null;
    }

    @Override
    public Token nextToken() {
        if (source == null) {
            source = types.source(input);
        }
        return source.nextToken();
    }

    @Override
    public void mTokens() {
        emit(nextToken());
    }
}
