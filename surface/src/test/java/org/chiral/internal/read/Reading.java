package org.chiral.internal.read;

import org.chiral.Language;
import org.chiral.Source;
import org.chiral.surface.Item;

/** Reads texts of any language, for the tests of this package. */
final class Reading {
    private Reading() {}

    static Document<Item> lam(String text) {
        return new SurfaceReader().read(new Source("a.lam", Language.LAM, text));
    }

    static Document<?> read(Language language, String text) {
        Source source = new Source("a", language, text);
        return ItemReader.dialect(language).isCore()
                ? new ItemReader<>(language, Lowering.spans()).read(source)
                : new SurfaceReader().read(source);
    }
}
