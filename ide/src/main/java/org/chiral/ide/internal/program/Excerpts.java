package org.chiral.ide.internal.program;

import org.chiral.core.internal.print.Ellipsis;

/** Users' text, made to fit a title or a label. */
public final class Excerpts {
    /** The most characters of a type or a term in a title, a hint or an outline. */
    public static final int SHORT = 60;

    private Excerpts() {}

    /** On one line, and cut with {@code …} if it is long. */
    public static String line(String text) {
        return Ellipsis.cut(Ellipsis.cut(text, 10 * SHORT).strip().replaceAll("\\s+", " "), SHORT);
    }
}
