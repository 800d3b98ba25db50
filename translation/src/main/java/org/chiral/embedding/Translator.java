package org.chiral.embedding;

import org.chiral.core.Judgement;
import org.chiral.core.Name;
import org.chiral.surface.Item;

/** Translates one item. */
public interface Translator {
    /** The judgement whose verdict is the item's. */
    Judgement judgement(Item.WithBody item);

    /**
     * Closes a judgement over an earlier definition, so that it can run.
     *
     * @param name the definition's name in the body's context
     * @param definition what {@link #judgement} gave for the definition
     */
    Judgement define(Name name, Judgement definition, Judgement body);
}
