package org.chiral.surface;

import org.jspecify.annotations.Nullable;

/** A stretch of a passage, in UTF-16 units, the end exclusive. */
public record Span(Passage passage, int start, int end) {
    /** The span of a node that was not read from text. */
    public static final Span NONE = new Span(new Passage(""), 0, 0);

    // Written out, as a record's own are slow to link.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Span span && passage == span.passage && start == span.start && end == span.end;
    }

    @Override
    public int hashCode() {
        return (31 * passage.hashCode() + start) * 31 + end;
    }

    public String text() {
        return passage.text().substring(start, end);
    }

    public boolean contains(Span other) {
        return passage == other.passage && start <= other.start && other.end <= end;
    }
}
