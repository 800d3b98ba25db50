package org.chiral.internal.blame;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.chiral.Code;
import org.chiral.internal.Finding;
import org.chiral.surface.Span;

/** What other languages write may parse here as something else. Then its cause is told, and its effects are not. */
public final class Habits {
    /** Elsewhere these follow a term or a type, so here they are read as its arguments. */
    private static final Set<String> INFIX =
            Set.of("mod", "rem", "div", "quot", "and", "andalso", "or", "orelse", "deriving");

    private static final Pattern NEGATIVE_ARGUMENT = Pattern.compile(" +-[\\p{L}\\d]");

    private Habits() {}

    /** The findings of an item, as they are shown. */
    public static List<Finding> explain(List<Finding> findings) {
        for (Finding cause : findings) {
            if (cause.code() == Code.UNBOUND
                    && INFIX.contains(cause.span().text())
                    && StrayLines.followsPhrase(cause.span())) {
                boolean inType = cause.span().text().equals("deriving");
                return StrayLines.explain(findings.stream()
                        .filter(other -> other == cause
                                || other.code() == Code.BLOCKED
                                || other.code() == Code.UNSUPPORTED
                                || (other.code() == Code.UNBOUND
                                        && (!inType
                                                || other.span().start()
                                                        < cause.span().start())))
                        .toList());
            }
        }
        return StrayLines.explain(findings).stream().map(Habits::noted).toList();
    }

    private static Finding noted(Finding finding) {
        Span span = finding.span();
        String item = span.passage().text();
        if (finding.code() == Code.MISMATCH
                && finding.message().contains("operand of `-`")
                && NEGATIVE_ARGUMENT
                        .matcher(item)
                        .region(span.end(), item.length())
                        .lookingAt()) {
            return finding.noting("`f -1` is a subtraction; a negative argument needs brackets: `f (-1)`");
        }
        return finding.code() == Code.UNBOUND
                        && item.startsWith(" . ", span.start() - 3)
                        && finding.message().contains("field")
                ? finding.withoutNotes().noting("`.` observes a field; to compose two functions, write `\\x. f (g x)`")
                : finding;
    }
}
