package org.chiral.dsl.internal.lexer;

/** The strings of {@code .emb}. Each stands on one line, and a curly quote is read as a straight one. */
public final class Strings {
    private Strings() {}

    public static boolean isQuote(char c) {
        return plain(c) == '"';
    }

    /** Where the string that starts at an offset has its closing quote; or else where its line ends. */
    static int last(String text, int start) {
        int at = start + 1;
        while (at < text.length() && !isQuote(text.charAt(at)) && !Letters.isLineEnd(text.charAt(at))) {
            at += isEscape(text, at) ? 2 : 1;
        }
        return at;
    }

    /** What a string says. */
    static String value(String written) {
        StringBuilder value = new StringBuilder();
        int at = 1;
        while (at < written.length() - 1) {
            at += isEscape(written, at) ? 1 : 0;
            value.append(plain(written.charAt(at++)));
        }
        return value.toString();
    }

    /** A string that says this. */
    public static String written(String value) {
        return '"' + value.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }

    /** Any other backslash stands for itself, as in {@code "write \x. t"}. */
    private static boolean isEscape(String text, int at) {
        return text.charAt(at) == '\\'
                && at + 1 < text.length()
                && (isQuote(text.charAt(at + 1)) || text.charAt(at + 1) == '\\');
    }

    private static char plain(char c) {
        return switch (c) {
            case '“', '”', '„' -> '"';
            case '‘', '’' -> '\'';
            default -> c;
        };
    }
}
