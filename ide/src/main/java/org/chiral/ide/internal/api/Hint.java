package org.chiral.ide.internal.api;

/** A label drawn in the text, before the character at an offset. */
public record Hint(int offset, String label, Kind kind) {
    /** What a hint tells. */
    public enum Kind {
        /** A synthesised type, just after its binder: {@code : Int}. */
        TYPE,
        /** An item's verdicts, at the item's start. */
        VERDICTS
    }
}
