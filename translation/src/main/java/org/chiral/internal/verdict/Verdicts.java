package org.chiral.internal.verdict;

import java.util.Comparator;
import java.util.List;
import org.chiral.Code;
import org.chiral.Verdict;
import org.chiral.internal.Finding;

/** What the findings of an item come to. */
public final class Verdicts {
    private Verdicts() {}

    /** The first verdict that any of the findings gives. */
    public static Verdict of(List<Finding> findings) {
        Verdict first = Verdict.OK;
        for (Finding finding : findings) {
            Verdict verdict = of(finding.code());
            first = verdict.compareTo(first) < 0 ? verdict : first;
        }
        return first;
    }

    public static Verdict of(Code code) {
        return switch (code) {
            case UNSUPPORTED -> Verdict.UNSUPPORTED;
            case BLOCKED -> Verdict.BLOCKED;
            case MISSING_ANNOTATION -> Verdict.NEEDS_ANNOTATION;
            case UNREACHABLE -> Verdict.OK;
            default -> Verdict.ILL_TYPED;
        };
    }

    /** The findings in the order of the text. */
    public static List<Finding> inOrder(List<Finding> findings) {
        return findings.size() < 2
                ? List.copyOf(findings)
                : findings.stream()
                        .sorted(Comparator.comparingInt(
                                finding -> finding.span().start()))
                        .toList();
    }
}
