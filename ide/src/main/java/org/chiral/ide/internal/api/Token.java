package org.chiral.ide.internal.api;

/** A stretch of text that has a colour. It may span lines. */
public record Token(Extent extent, Kind kind) {
    /** What a token is. */
    public enum Kind {
        KEYWORD,
        OPERATOR,
        TYPE,
        NUMBER,
        COMMENT,
        STRING,
        CONSTRUCTOR,
        FIELD
    }
}
