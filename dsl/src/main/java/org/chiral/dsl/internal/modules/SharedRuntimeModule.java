package org.chiral.dsl.internal.modules;

import com.google.inject.Binder;
import com.google.inject.name.Names;
import java.nio.charset.StandardCharsets;
import org.chiral.dsl.internal.formatting.XtextFormatter;
import org.chiral.dsl.internal.lexer.Dialect;
import org.chiral.dsl.internal.lexer.NameConverter;
import org.chiral.dsl.internal.lexer.RuntimeLexer;
import org.chiral.dsl.internal.lexer.TokenTypes;
import org.chiral.dsl.internal.scoping.Bindings;
import org.chiral.dsl.internal.scoping.LambdaBindings;
import org.chiral.dsl.internal.scoping.LexicalScopeProvider;
import org.chiral.dsl.internal.scoping.ResourceLinker;
import org.chiral.dsl.internal.scoping.SyslBindings;
import org.chiral.dsl.internal.writing.ModelResource;
import org.chiral.dsl.internal.writing.ModelSerializer;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.formatting2.IFormatter2;
import org.eclipse.xtext.linking.ILinker;
import org.eclipse.xtext.parser.IEncodingProvider;
import org.eclipse.xtext.parser.antlr.IPartialParsingHelper;
import org.eclipse.xtext.parser.antlr.Lexer;
import org.eclipse.xtext.parser.antlr.LexerBindings;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.serializer.ISerializer;
import org.eclipse.xtext.service.DefaultRuntimeModule;
import org.eclipse.xtext.service.DispatchingProvider;
import org.jspecify.annotations.Nullable;

/** The services of a language that are not Xtext's defaults. */
public abstract class SharedRuntimeModule extends DefaultRuntimeModule {
    private final Dialect dialect;
    private final TokenTypes types;

    protected SharedRuntimeModule(String grammar, String[] tokenNames) {
        this.dialect = Dialect.ofGrammar(grammar);
        this.types = new TokenTypes(dialect, tokenNames);
    }

    public void configureDialect(Binder binder) {
        binder.bind(Dialect.class).toInstance(dialect);
    }

    public void configureRuntimeLexer(Binder binder) {
        binder.bind(Lexer.class).toProvider(() -> new RuntimeLexer(types));
        binder.bind(Lexer.class)
                .annotatedWith(Names.named(LexerBindings.RUNTIME))
                .to(Lexer.class);
    }

    /** ANTLR's own lexer is not for use. Null is how an Xtext module withdraws a binding. */
    public @Nullable Class<? extends Lexer> bindLexer() {
        return null;
    }

    @Override
    public Class<? extends ISerializer> bindISerializer() {
        return ModelSerializer.class;
    }

    @Override
    public Class<? extends XtextResource> bindXtextResource() {
        return ModelResource.class;
    }

    /** Files are UTF-8, whatever the platform's default. */
    @Override
    public void configureRuntimeEncodingProvider(Binder binder) {
        binder.bind(IEncodingProvider.class)
                .annotatedWith(DispatchingProvider.Runtime.class)
                .toInstance(uri -> StandardCharsets.UTF_8.name());
    }

    public Class<? extends Bindings> bindBindings() {
        return switch (dialect) {
            case LAM, LLAM -> LambdaBindings.class;
            case SYSL, EMB -> SyslBindings.class;
        };
    }

    @Override
    public Class<? extends IScopeProvider> bindIScopeProvider() {
        return LexicalScopeProvider.class;
    }

    @Override
    public Class<? extends ILinker> bindILinker() {
        return ResourceLinker.class;
    }

    @Override
    public Class<? extends IValueConverterService> bindIValueConverterService() {
        return NameConverter.class;
    }

    /** The lexer cannot start in the middle of an item. */
    @Override
    public @Nullable Class<? extends IPartialParsingHelper> bindIPartialParserHelper() {
        return null;
    }

    public Class<? extends IFormatter2> bindIFormatter2() {
        return XtextFormatter.class;
    }
}
