package org.chiral.ide.internal.api;

import java.util.List;

/**
 * A diagnostic as an editor shows it.
 *
 * @param code as reports spell it: {@code missing-annotation}
 * @param message one line, which starts with the disciplines that complain: {@code by name: …}
 * @param notes why they complain, and what to write instead
 */
public record Problem(
        Extent extent, Severity severity, String code, String message, List<String> notes, List<Related> related) {

    /** What only one of the file's embeddings rejects is a warning. */
    public enum Severity {
        ERROR,
        WARNING
    }

    /** Another place that has a part in the fault. */
    public record Related(Extent extent, String message) {}
}
