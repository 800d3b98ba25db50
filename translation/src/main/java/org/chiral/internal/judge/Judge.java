package org.chiral.internal.judge;

import org.chiral.internal.scope.Scope;
import org.chiral.surface.Item;

/** A discipline at work on one file. */
public interface Judge {
    /** What the discipline makes of an item. It may depend on nothing but the item and what it looks up in the scope. */
    Outcome judge(Item.WithBody item, Scope scope);
}
