package org.chiral.internal.read;

import org.chiral.Language;
import org.chiral.Source;
import org.chiral.surface.Item;
import org.chiral.surface.Passage;
import org.chiral.surface.Span;

/** Reads texts of any language, for the tests of this package. */
final class Reading {
    private Reading() {}

    static Document<Item> lam(String text) {
        return new SurfaceReader().read(new Source("a.lam", Language.LAM, text));
    }

    /** A reader whose items are just their spans. */
    static ItemReader<Span> spans(Language language) {
        return new ItemReader<>(language, new Lowering<>() {
            @Override
            public Span lower(ParsedItem item) {
                return item.span(item.model());
            }

            @Override
            public Span broken(Passage passage) {
                return new Span(passage, 0, passage.text().length());
            }
        });
    }

    static Document<?> read(Language language, String text) {
        Source source = new Source("a", language, text);
        return ItemReader.dialect(language).isCore() ? spans(language).read(source) : new SurfaceReader().read(source);
    }
}
