package org.chiral.ide.internal.api;

/**
 * An item of a file.
 *
 * @param detail its type, if one is known; else empty
 * @param nameExtent its name, or its keyword if it has none
 */
public record OutlineItem(String name, String detail, Kind kind, Extent extent, Extent nameExtent) {
    /** The sort of an item. */
    public enum Kind {
        TYPE,
        ASSUMPTION,
        DEFINITION,
        EVALUATION,
        JUDGEMENT
    }
}
