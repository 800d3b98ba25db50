package org.chiral.internal.read;

import org.chiral.surface.Passage;

/** Makes a language's own tree from an item's EMF model. It is called on several deep threads at once. */
public interface Lowering<I> {
    I lower(ParsedItem item);

    /** What stands for an item that does not parse. Its fault is already reported. */
    I broken(Passage passage);
}
