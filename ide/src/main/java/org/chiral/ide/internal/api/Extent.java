package org.chiral.ide.internal.api;

/** A stretch of a text in UTF-16 offsets, the end exclusive. It never runs past the text. */
public record Extent(int start, int end) {
    public int length() {
        return end - start;
    }

    /** Whether a cursor at an offset is inside, or at either end. */
    public boolean touches(int offset) {
        return start <= offset && offset <= end;
    }
}
