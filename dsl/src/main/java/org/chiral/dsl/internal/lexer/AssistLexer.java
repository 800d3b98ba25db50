package org.chiral.dsl.internal.lexer;

import org.antlr.runtime.CharStream;
import org.antlr.runtime.Token;
import org.eclipse.xtext.ide.editor.contentassist.antlr.internal.Lexer;

/** The scanner, as the lexer of a content-assist parser, for which Xtext has a base class of its own. */
public final class AssistLexer extends Lexer {
    private final RuntimeLexer lexer;

    public AssistLexer(TokenTypes types) {
        lexer = new RuntimeLexer(types);
    }

    @Override
    public void setCharStream(CharStream text) {
        super.setCharStream(text);
        lexer.setCharStream(text);
    }

    @Override
    public Token nextToken() {
        return lexer.nextToken();
    }

    @Override
    public void mTokens() {
        emit(nextToken());
    }
}
