package org.chiral.ide.internal.api;

/**
 * A proposal.
 *
 * @param detail a name's type, or a symbol's ASCII spelling; may be empty
 */
public record Completion(String label, String detail, Kind kind, Edit edit) {
    /** What is proposed. */
    public enum Kind {
        NAME,
        FIELD,
        TYPE,
        KEYWORD,
        SYMBOL
    }
}
