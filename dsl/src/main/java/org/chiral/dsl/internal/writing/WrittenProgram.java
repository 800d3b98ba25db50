package org.chiral.dsl.internal.writing;

import java.util.List;
import org.chiral.dsl.internal.parser.ItemParser;
import org.chiral.dsl.internal.parser.Parse;
import org.eclipse.emf.ecore.EObject;

/** The text of a program, and the way back from a place in it to an object of the model. */
public final class WrittenProgram {
    record Placed(EObject item, int start, int end) {}

    private final ItemParser parser;
    private final EObject program;
    private final String text;
    private final List<Placed> items;

    WrittenProgram(ItemParser parser, EObject program, String text, List<Placed> items) {
        this.parser = parser;
        this.program = program;
        this.text = text;
        this.items = items;
    }

    public String text() {
        return text;
    }

    /** The smallest object whose text holds a range. A deep item needs a deep stack. */
    public EObject at(int start, int end) {
        for (Placed placed : items) {
            if (placed.start() <= start && end <= placed.end()) {
                Parse.Model parse = parser.model(text.substring(placed.start(), placed.end()));
                return parse == null
                        ? placed.item()
                        : RoundTripCheck.at(placed.item(), parse, start - placed.start(), end - placed.start());
            }
        }
        return program;
    }
}
