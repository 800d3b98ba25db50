package org.chiral.internal.read;

import java.util.Optional;
import org.chiral.surface.Passage;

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

    I lower(ParsedItem item);

    /** What stands for an item that does not parse. Its fault is already reported. */
    I broken(Passage passage);
}
