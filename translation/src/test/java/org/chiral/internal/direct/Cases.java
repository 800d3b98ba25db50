package org.chiral.internal.direct;

import java.util.stream.Collectors;
import org.chiral.Programs;
import org.chiral.Result;
import org.chiral.Source;
import org.chiral.Verdict;

/** One line a case: the outcome is a type, or each diagnostic's code and the text that it blames. */
final class Cases {
    private Cases() {}

    static String outcome(Source source, String discipline) {
        Result result = Programs.last(source, discipline);
        if (result.verdict() == Verdict.OK) {
            return result.type().orElseThrow().canonical()
                    + result.context().entrySet().stream()
                            .map(open -> ", " + open.getKey() + " : "
                                    + open.getValue().canonical())
                            .collect(Collectors.joining());
        }
        return result.diagnostics().stream()
                .map(diagnostic -> diagnostic.code().id() + " " + Programs.at(source, diagnostic.range()))
                .collect(Collectors.joining(" / "));
    }
}
