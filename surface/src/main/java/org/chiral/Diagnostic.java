package org.chiral;

import java.util.List;

/**
 * One fault, in the terms of the program that has it.
 *
 * @param message what is wrong, in one line
 * @param label a few words to stand under the range; may be empty
 * @param related the other parties: the annotation, the earlier use
 * @param notes why the discipline complains here, and what to write instead
 * @param fix edits that together mend the fault; empty if none is known
 */
public record Diagnostic(
        Code code,
        Severity severity,
        String message,
        Range range,
        String label,
        List<Related> related,
        List<String> notes,
        List<Edit> fix) {

    /** An error rejects the program; a warning does not. */
    public enum Severity {
        ERROR,
        WARNING
    }

    /** Another place that has a part in the fault. */
    public record Related(String message, Range range) {}

    /** Replaces a range, which may be empty, by a text. */
    public record Edit(Range range, String text) {}
}
