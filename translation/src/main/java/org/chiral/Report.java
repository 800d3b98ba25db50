package org.chiral;

import java.util.List;

/**
 * The outcome of checking one file.
 *
 * @param disciplines the disciplines that ran
 * @param diagnostics the faults that no result holds: syntax, encoding, limits, and those of {@code type} and
 *     {@code assume} items
 * @param results for each item in order, one for each discipline in order
 */
public record Report(Source source, List<Discipline> disciplines, List<Diagnostic> diagnostics, List<Result> results) {
    /** Whether the file has no error, and every discipline accepts every item. */
    public boolean accepted() {
        return diagnostics.stream().noneMatch(diagnostic -> diagnostic.severity() == Diagnostic.Severity.ERROR)
                && results.stream().allMatch(result -> result.verdict() == Verdict.OK);
    }
}
