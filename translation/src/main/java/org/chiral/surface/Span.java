package org.chiral.surface;

/** A stretch of a passage, in UTF-16 units, the end exclusive. */
public record Span(Passage passage, int start, int end) {
    /** The span of a node that was not read from text. */
    public static final Span NONE = new Span(new Passage(""), 0, 0);

    public String text() {
        return passage.text().substring(start, end);
    }

    public boolean contains(Span other) {
        return passage == other.passage && start <= other.start && other.end <= end;
    }
}
