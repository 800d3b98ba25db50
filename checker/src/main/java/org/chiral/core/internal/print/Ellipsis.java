package org.chiral.core.internal.print;

/** Cuts a long text, and ends it with {@code …}. No character is split. */
public final class Ellipsis {
    private Ellipsis() {}

    /** Keeps at most so many UTF-16 units. */
    public static String cut(CharSequence text, int limit) {
        if (text.length() <= limit) {
            return text.toString();
        }
        return text.subSequence(0, limit > 0 && Character.isLowSurrogate(text.charAt(limit)) ? limit - 1 : limit) + "…";
    }

    public static String cutCodePoints(String text, int limit) {
        return text.codePointCount(0, text.length()) <= limit ? text : cut(text, text.offsetByCodePoints(0, limit));
    }
}
