package org.chiral.internal.read;

import java.util.Optional;
import org.chiral.surface.Passage;
import org.chiral.surface.Span;

/** Makes a language's own tree from an item's EMF model. It is called on several deep threads at once. */
public interface Lowering<I> {
    /** Keeps the models, for a language in which an item's meaning depends on other items. */
    Lowering<Optional<ParsedItem>> MODELS = new Lowering<>() {
        @Override
        public Optional<ParsedItem> lower(ParsedItem item) {
            return Optional.of(item);
        }

        @Override
        public Optional<ParsedItem> broken(Passage passage) {
            return Optional.empty();
        }
    };

    /** Keeps only where each item lies, for a reader that wants the faults of syntax. */
    static Lowering<Span> spans() {
        return new Lowering<>() {
            @Override
            public Span lower(ParsedItem item) {
                return item.span(item.model());
            }

            @Override
            public Span broken(Passage passage) {
                return new Span(passage, 0, passage.text().length());
            }
        };
    }

    I lower(ParsedItem item);

    /** What stands for an item that does not parse. Its fault is already reported. */
    I broken(Passage passage);
}
