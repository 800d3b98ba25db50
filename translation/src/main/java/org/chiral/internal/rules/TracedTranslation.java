package org.chiral.internal.rules;

import java.util.List;
import java.util.Objects;
import org.chiral.Language;
import org.chiral.Target;
import org.chiral.core.Atom;
import org.chiral.core.Type;
import org.chiral.embedding.Embedding;
import org.chiral.embedding.ItemContext;
import org.chiral.embedding.Strategy;
import org.chiral.embedding.Translator;
import org.chiral.embedding.internal.EquationTranslator;
import org.chiral.embedding.internal.Section;
import org.chiral.embedding.internal.TranslationTrace;
import org.chiral.internal.embed.CoreTypes;
import org.chiral.internal.embed.Translation;
import org.chiral.internal.equations.EquationEmbedding;
import org.chiral.surface.Former;
import org.jspecify.annotations.Nullable;

/** An item's translation by equations, with what each term became. It shares no types with any other. */
public record TracedTranslation(Translation translation, ItemContext context, TranslationTrace.Frame item) {
    /** Translates the same item again. */
    public static TracedTranslation of(Translation untraced) {
        Section section = untraced.section();
        Tracing tracing = new Tracing(untraced.embedding(), section);
        Translation translation = new Translation(
                untraced.elaboration(),
                tracing,
                section == Section.LAM ? Target.L : Target.LNL,
                new CoreTypes(untraced.embedding(), section.language()));
        TranslationTrace.Frame item = tracing.trace.current();
        item.node = translation.judgement().subject();
        return new TracedTranslation(translation, Objects.requireNonNull(tracing.context), item);
    }

    /** The same embedding, with a translator that keeps a trace. */
    private static final class Tracing implements Embedding {
        private final Embedding embedding;
        private final Section section;
        private final TranslationTrace trace = new TranslationTrace();
        private @Nullable ItemContext context;

        Tracing(Embedding embedding, Section section) {
            this.embedding = embedding;
            this.section = section;
        }

        @Override
        public Translator translator(ItemContext item) {
            context = item;
            return new EquationTranslator(item, EquationEmbedding.equationsOf(embedding, section), null).tracing(trace);
        }

        @Override
        public String name() {
            return embedding.name();
        }

        @Override
        public String title() {
            return embedding.title();
        }

        @Override
        public Strategy strategy() {
            return embedding.strategy();
        }

        @Override
        public Type type(Language language, Former former, List<Type> parts) {
            return embedding.type(language, former, parts);
        }

        @Override
        public Type forall(Atom variable, Type body) {
            return embedding.forall(variable, body);
        }
    }
}
