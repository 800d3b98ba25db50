package org.chiral.ide.internal.program;

/** Users' text, made to fit a title or a label. */
public final class Excerpts {
    /** The most characters of a type or a term in a title, a hint or an outline. */
    public static final int SHORT = 60;

    private Excerpts() {}

    /** On one line, and cut with {@code …} if it is long. */
    public static String line(String text) {
        return cut(cut(text, 10 * SHORT).strip().replaceAll("\\s+", " "), SHORT);
    }

    /** At most about so many characters, and a {@code …} if there were more. */
    public static String cut(String text, int limit) {
        return text.length() <= limit
                ? text
                : text.substring(0, Character.isLowSurrogate(text.charAt(limit)) ? limit - 1 : limit) + "…";
    }
}
