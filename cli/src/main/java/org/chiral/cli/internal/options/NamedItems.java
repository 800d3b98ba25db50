package org.chiral.cli.internal.options;

import java.util.List;
import org.chiral.Report;
import org.chiral.Result;
import org.chiral.cli.internal.console.Failure;

/** The items that follow a program on the command line, where {@code eval1} is the first eval. None stands for all. */
public record NamedItems(List<String> names) {
    public boolean includes(String item) {
        return names.isEmpty() || names.stream().anyMatch(name -> means(name, item));
    }

    private static boolean means(String name, String item) {
        return item.equals(name) || item.equals(name.replaceFirst("^eval-?(\\d+)$", "eval $1"));
    }

    /** Keeps their results. One that is missing is a wrong call, unless it may be among what does not parse. */
    public Report in(Report report) {
        if (names.isEmpty()) {
            return report;
        }
        List<Result> results = report.results().stream()
                .filter(result -> includes(result.item()))
                .toList();
        for (String name : names) {
            if (report.diagnostics().isEmpty() && results.stream().noneMatch(result -> means(name, result.item()))) {
                throw new Failure(name + ": no such file, and no item of "
                        + report.source().name());
            }
        }
        return new Report(report.source(), report.disciplines(), report.diagnostics(), results);
    }
}
