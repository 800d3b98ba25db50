package org.chiral.dsl.internal.modules;

import com.google.inject.Binder;
import com.google.inject.name.Names;
import org.chiral.dsl.internal.lexer.AssistLexer;
import org.chiral.dsl.internal.lexer.Dialect;
import org.chiral.dsl.internal.lexer.TokenTypes;
import org.eclipse.xtext.ide.DefaultIdeModule;
import org.eclipse.xtext.ide.LexerIdeBindings;
import org.eclipse.xtext.ide.editor.contentassist.antlr.internal.Lexer;

/** Gives a language's content-assist parser the lexer that the other parser has. */
public abstract class SharedIdeModule extends DefaultIdeModule {
    private final TokenTypes types;

    protected SharedIdeModule(String grammar, String[] tokenNames) {
        this.types = new TokenTypes(Dialect.ofGrammar(grammar), tokenNames);
    }

    public void configureContentAssistLexer(Binder binder) {
        binder.bind(Lexer.class)
                .annotatedWith(Names.named(LexerIdeBindings.CONTENT_ASSIST))
                .toProvider(() -> new AssistLexer(types));
    }
}
