package org.chiral.dsl.internal.parser;

import java.util.Optional;
import org.antlr.runtime.RecognitionException;
import org.chiral.dsl.internal.lexer.Dialect;
import org.chiral.dsl.internal.messages.SyntaxMessages;
import org.chiral.dsl.internal.scoping.Bindings;
import org.chiral.dsl.internal.scoping.OnePass;
import org.eclipse.emf.common.util.WrappedException;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.nodemodel.SyntaxErrorMessage;
import org.eclipse.xtext.parser.antlr.AbstractInternalAntlrParser;
import org.eclipse.xtext.parser.antlr.ISyntaxErrorMessageProvider;
import org.jspecify.annotations.Nullable;

/** Parses one item with the generated Xtext parser, as far as its first fault. Threads may share it. */
public final class ItemParser {
    private final Dialect dialect;
    private final WiredParser wiring;
    private final ModelFactory models;

    public ItemParser(Dialect dialect) {
        this.dialect = dialect;
        this.wiring = WiredParser.of(dialect);
        this.models = new ModelFactory(dialect);
    }

    public Grammar grammar() {
        return wiring.grammar();
    }

    public Bindings bindings() {
        return wiring.bindings();
    }

    /** Parses a piece that the {@link Cutter} gave. A deep item needs a deep stack. */
    public Parse parse(String item) {
        try {
            return link(run(item));
        } catch (Stop stop) {
            return new Parse.Failure(SyntaxMessages.explain(dialect, item, stop.taken, this::taken), stop.taken);
        }
    }

    /** The model of an item, or null if it does not parse. */
    public Parse.@Nullable Model model(String item) {
        try {
            return link(run(item));
        } catch (Stop stop) {
            return null;
        }
    }

    /** Whether some item starts with these tokens. */
    public boolean starts(String text) {
        Tokens tokens = new Tokens(wiring.tokens(), text);
        return taken(text) >= tokens.size();
    }

    /** The cross-reference that a name would be, if it came next in an unfinished item. */
    public Optional<EReference> referenceAfter(String start) {
        String text = start + " x";
        Extents extents = new Extents();
        try {
            run(text, extents);
        } catch (Stop unfinished) {
            // The tokens before the fault have been taken.
        }
        return extents.referenceEndingAt(text.length()).map(GrammarUtil::getReference);
    }

    private int taken(String text) {
        try {
            run(text);
            return Integer.MAX_VALUE;
        } catch (Stop stop) {
            return stop.taken;
        }
    }

    private Parse.Model link(Parse.Model model) {
        OnePass.link(model.item(), wiring.bindings(), model::name);
        return model;
    }

    private Parse.Model run(String item) {
        return run(item, new Extents());
    }

    private Parse.Model run(String item, Extents extents) {
        Tokens tokens = new Tokens(wiring.tokens(), item);
        AbstractInternalAntlrParser parser = wiring.parsers().apply(tokens);
        parser.setNodeModelBuilder(extents);
        parser.setSemanticModelBuilder(models);
        parser.setSyntaxErrorProvider(new Stopper(tokens));
        try {
            String rule = dialect == Dialect.EMB
                    ? "entryRuleEmbItem"
                    : dialect == Dialect.SYSL ? "entryRuleSyslItem" : "entryRuleLamItem";
            return new Parse.Model(item, parser.parse(rule).getRootASTElement(), extents);
        } catch (WrappedException e) {
            throw e.getCause() instanceof Stop stop ? stop : e;
        } catch (RecognitionException e) {
            throw new Stop(tokens.taken(e));
        }
    }

    /** Ends the parse. What ANTLR would report after recovering is mostly the same fault again. */
    private static final class Stop extends RuntimeException {
        private static final long serialVersionUID = 1;
        private final int taken;

        Stop(int taken) {
            super(null, null, false, false);
            this.taken = taken;
        }
    }

    private record Stopper(Tokens tokens) implements ISyntaxErrorMessageProvider {
        @Override
        public SyntaxErrorMessage getSyntaxErrorMessage(IParserErrorContext context) {
            throw new Stop(tokens.taken(context.getRecognitionException()));
        }

        @Override
        public SyntaxErrorMessage getSyntaxErrorMessage(IValueConverterErrorContext context) {
            throw new IllegalStateException("no value is converted", context.getValueConverterException());
        }
    }
}
