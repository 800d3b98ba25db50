package org.chiral.dsl.internal.parser;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Function;
import org.antlr.runtime.TokenStream;
import org.chiral.dsl.emb.EmbPackage;
import org.chiral.dsl.internal.lexer.Dialect;
import org.chiral.dsl.internal.lexer.TokenTypes;
import org.chiral.dsl.internal.scoping.Bindings;
import org.chiral.dsl.internal.scoping.LambdaBindings;
import org.chiral.dsl.internal.scoping.SyslBindings;
import org.chiral.dsl.lambda.LambdaPackage;
import org.chiral.dsl.parser.antlr.internal.InternalEmbParser;
import org.chiral.dsl.parser.antlr.internal.InternalLamParser;
import org.chiral.dsl.parser.antlr.internal.InternalLlamParser;
import org.chiral.dsl.parser.antlr.internal.InternalSyslParser;
import org.chiral.dsl.services.EmbGrammarAccess;
import org.chiral.dsl.services.LamGrammarAccess;
import org.chiral.dsl.services.LambdaGrammarAccess;
import org.chiral.dsl.services.LlamGrammarAccess;
import org.chiral.dsl.services.SyslGrammarAccess;
import org.chiral.dsl.sysl.SyslPackage;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.XtextPackage;
import org.eclipse.xtext.parser.antlr.AbstractInternalAntlrParser;
import org.eclipse.xtext.resource.impl.BinaryGrammarResourceFactoryImpl;
import org.eclipse.xtext.service.AllRulesCache;
import org.eclipse.xtext.service.GrammarProvider;

/** One generated parser and its grammar, put together by hand: an injector takes longer than checking a file. */
record WiredParser(
        Grammar grammar,
        TokenTypes tokens,
        Function<TokenStream, AbstractInternalAntlrParser> parsers,
        Bindings bindings) {
    private static final Map<Dialect, WiredParser> ALL = new EnumMap<>(Dialect.class);

    static synchronized WiredParser of(Dialect dialect) {
        WiredParser wiring = ALL.get(dialect);
        if (wiring == null) {
            wiring = switch (dialect) {
                case LAM -> Lam.wire();
                case LLAM -> Llam.wire();
                case SYSL -> Sysl.wire();
                case EMB -> Emb.wire();
            };
            ALL.put(dialect, wiring);
        }
        return wiring;
    }

    /** A class for each language, so that verifying one does not load the others' parsers. */
    private static final class Lam {
        static WiredParser wire() {
            GrammarProvider grammar = grammar("Lam", LambdaPackage.eINSTANCE);
            LamGrammarAccess access = new LamGrammarAccess(grammar, new LambdaGrammarAccess(grammar));
            return new WiredParser(
                    access.getGrammar(),
                    new TokenTypes(Dialect.LAM, InternalLamParser.tokenNames),
                    input -> new InternalLamParser(input, access),
                    new LambdaBindings());
        }
    }

    private static final class Llam {
        static WiredParser wire() {
            GrammarProvider grammar = grammar("Llam", LambdaPackage.eINSTANCE);
            LlamGrammarAccess access = new LlamGrammarAccess(grammar, new LambdaGrammarAccess(grammar));
            return new WiredParser(
                    access.getGrammar(),
                    new TokenTypes(Dialect.LLAM, InternalLlamParser.tokenNames),
                    input -> new InternalLlamParser(input, access),
                    new LambdaBindings());
        }
    }

    private static final class Sysl {
        static WiredParser wire() {
            SyslGrammarAccess access = new SyslGrammarAccess(grammar("Sysl", SyslPackage.eINSTANCE));
            return new WiredParser(
                    access.getGrammar(),
                    new TokenTypes(Dialect.SYSL, InternalSyslParser.tokenNames),
                    input -> new InternalSyslParser(input, access),
                    new SyslBindings());
        }
    }

    private static final class Emb {
        static WiredParser wire() {
            GrammarProvider grammar = grammar("Emb", SyslPackage.eINSTANCE, EmbPackage.eINSTANCE);
            EmbGrammarAccess access = new EmbGrammarAccess(grammar, new SyslGrammarAccess(grammar));
            return new WiredParser(
                    access.getGrammar(),
                    new TokenTypes(Dialect.EMB, InternalEmbParser.tokenNames),
                    input -> new InternalEmbParser(input, access),
                    new SyslBindings());
        }
    }

    private static GrammarProvider grammar(String name, EPackage... models) {
        ResourceSetImpl resources = new ResourceSetImpl() {
            /** A grammar refers only to metamodels, which are found with no URI converter. */
            @Override
            public Resource getResource(URI uri, boolean load) {
                return getPackageRegistry().getEPackage(uri.toString()).eResource();
            }
        };
        resources.getPackageRegistry().put(XtextPackage.eNS_URI, XtextPackage.eINSTANCE);
        for (EPackage model : models) {
            resources.getPackageRegistry().put(model.getNsURI(), model);
        }
        String path = "/org/chiral/dsl/" + name + ".xtextbin";
        Resource resource = new BinaryGrammarResourceFactoryImpl().createResource(URI.createURI("classpath:" + path));
        resources.getResources().add(resource);
        try (InputStream bytes = WiredParser.class.getResourceAsStream(path)) {
            resource.load(bytes, null);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        // Parsers on several threads share the grammar, so nothing in it may be left to resolve.
        EcoreUtil.resolveAll(resource);
        Grammar grammar = (Grammar) resource.getContents().get(0);
        new AllRulesCache(grammar).attachToEmfObject(grammar);
        return new GrammarProvider(name, null) {
            @Override
            public Grammar getGrammar(Object requestor) {
                return grammar;
            }
        };
    }
}
