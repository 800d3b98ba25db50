package org.chiral.internal.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.chiral.Diagnostic;
import org.chiral.Range;
import org.chiral.Verdict;

/** What a discipline would have you write. */
public final class Remedy {
    private static final Comparator<Diagnostic.Edit> IN_TEXT = Comparator.comparing(
            Diagnostic.Edit::range,
            Comparator.comparingInt(Range::line)
                    .thenComparingInt(Range::column)
                    .thenComparingInt(Range::endLine)
                    .thenComparingInt(Range::endColumn));

    private Remedy() {}

    /** The edits that supply every missing annotation, in the order of the text; none if one of them is not known. */
    public static List<Diagnostic.Edit> of(Stance stance) {
        if (stance.result().verdict() != Verdict.NEEDS_ANNOTATION) {
            return List.of();
        }
        Set<Diagnostic.Edit> all = new LinkedHashSet<>();
        for (Diagnostic missing : stance.grounds()) {
            if (missing.fix().isEmpty()) {
                return List.of();
            }
            all.addAll(missing.fix());
        }
        List<Diagnostic.Edit> edits = new ArrayList<>(all);
        edits.sort(IN_TEXT);
        return edits;
    }
}
