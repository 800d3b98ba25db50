package org.chiral.dsl.internal.messages;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Why a text cannot be read. Offsets are in UTF-16 units, the end exclusive.
 *
 * @param related the opening bracket or keyword, if the fault is that it is not closed
 * @param replacement what to write in the range instead, if that is certain
 */
public record Fault(
        int start,
        int end,
        String message,
        String label,
        @Nullable Remark related,
        List<String> notes,
        @Nullable String replacement) {
    /** A second place, and its part in the fault. */
    public record Remark(int start, int end, String message) {}

    public Fault(int start, int end, String message) {
        this(start, end, message, "", null, List.of(), null);
    }

    Fault labelled(String text) {
        return new Fault(start, end, message, text, related, notes, replacement);
    }

    Fault relatedTo(Remark remark) {
        return new Fault(start, end, message, label, remark, notes, replacement);
    }

    Fault noting(String note) {
        return new Fault(
                start,
                end,
                message,
                label,
                related,
                Stream.concat(notes.stream(), Stream.of(note)).toList(),
                replacement);
    }

    Fault replacedBy(String text) {
        return new Fault(start, end, message, label, related, notes, text);
    }
}
