package org.chiral.dsl.ide;

import com.google.inject.Binder;
import com.google.inject.name.Names;
import org.chiral.dsl.ide.contentassist.antlr.internal.InternalLlamParser;
import org.chiral.dsl.internal.lexer.AssistLexer;
import org.chiral.dsl.internal.lexer.Dialect;
import org.chiral.dsl.internal.lexer.TokenTypes;
import org.eclipse.xtext.ide.LexerIdeBindings;
import org.eclipse.xtext.ide.editor.contentassist.antlr.internal.Lexer;

/** Gives the content-assist parser of {@code .llam} the lexer that the other parser has. */
public class LlamIdeModule extends AbstractLlamIdeModule {
    @Override
    public void configureContentAssistLexer(Binder binder) {
        TokenTypes types = new TokenTypes(Dialect.LLAM, InternalLlamParser.tokenNames);
        binder.bind(Lexer.class)
                .annotatedWith(Names.named(LexerIdeBindings.CONTENT_ASSIST))
                .toProvider(() -> new AssistLexer(types));
    }
}
