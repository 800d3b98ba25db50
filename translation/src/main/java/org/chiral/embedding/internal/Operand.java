package org.chiral.embedding.internal;

import org.chiral.core.Command;
import org.chiral.core.Expression;
import org.chiral.core.Node;
import org.chiral.core.Origin;
import org.chiral.core.Pattern;
import org.chiral.embedding.Place;

/** What stands for a subterm in one use of an equation. It is translated when the equation gets to it. */
interface Operand {
    /** The place of the nodes that it owns. */
    Place place();

    Node translate();

    /** {@code ⟨this | p⟩}. */
    default Command into(Origin at, Pattern pattern) {
        return new Command.Cut(at, (Expression) translate(), pattern);
    }

    /** A translation that has been made already. */
    record Made(Place place, Node translate) implements Operand {}
}
