package org.chiral.dsl.internal.parser;

import org.chiral.dsl.internal.lexer.Letters;
import org.chiral.dsl.internal.lexer.Scanner;
import org.chiral.dsl.internal.messages.Fault;
import org.eclipse.emf.ecore.EObject;

/** What the parser made of one item. */
public sealed interface Parse {
    /** The item's EMF model, with its own names linked. A name that the item does not bind refers to null. */
    record Model(String text, EObject item, Extents extents) implements Parse {
        /** The name written at a variable or a named type. */
        public String name(EObject user) {
            int start = extents.start(user);
            return Letters.normalise(text.substring(start, Scanner.nameEnd(text, start)));
        }
    }

    /** The first fault in an item that does not parse, and how many tokens come before it. */
    record Failure(Fault fault, int taken) implements Parse {}
}
