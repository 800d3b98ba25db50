package org.chiral.report.internal.text;

/** The colours of a report, by what they mean. They are the terminal's own, so they suit its theme. */
public enum Colour {
    PLAIN(""),
    STRONG("1"),
    FAINT("2"),
    ERROR("1;31"),
    WARNING("1;33"),
    GOOD("32"),
    /** Gutters and related places. */
    FRAME("34"),
    TYPE("36"),
    /** What a judgement takes, as in the paper. */
    INPUT("31"),
    /** What a judgement gives. */
    OUTPUT("34");

    private final String code;

    Colour(String code) {
        this.code = code;
    }

    String on(String text) {
        return code.isEmpty() || text.isEmpty() ? text : "\u001B[" + code + "m" + text + "\u001B[0m";
    }
}
