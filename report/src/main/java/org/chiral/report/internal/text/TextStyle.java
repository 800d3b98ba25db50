package org.chiral.report.internal.text;

import org.chiral.core.internal.print.Notation;

/** Whether a report may use colour, and whether it must keep its own symbols to ASCII. */
public record TextStyle(boolean color, boolean ascii) {
    /** The columns that a report aims to fit. */
    public static final int WIDTH = 100;

    public String paint(Colour colour, String text) {
        return color ? colour.on(text) : text;
    }

    public String symbol(String unicode, String inAscii) {
        return ascii ? inAscii : unicode;
    }

    public Notation notation() {
        return ascii ? Notation.ASCII : Notation.PAPER;
    }

    public String ellipsis() {
        return symbol("…", "...");
    }

    /** A message, a name or a type, made safe for a terminal. */
    public String text(String text) {
        String visible = Cells.visible(text);
        return ascii ? visible.replace("…", "...") : visible;
    }
}
