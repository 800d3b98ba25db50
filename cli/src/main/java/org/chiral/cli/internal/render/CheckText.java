package org.chiral.cli.internal.render;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.chiral.Report;
import org.chiral.Result;
import org.chiral.Verdict;
import org.chiral.internal.compare.Words;

/** What {@code check} prints for one file: the diagnostics, and a line that sums them up. */
public final class CheckText {
    private CheckText() {}

    public static void print(Report report, Style style, PrintWriter out) {
        DiagnosticPrinter.printAll(report, style, out);
        out.println(style.text(report.source().name()) + ": " + summary(report));
    }

    static String summary(Report report) {
        List<String> parts = new ArrayList<>();
        int disciplines = report.disciplines().size();
        for (int i = 0; i < disciplines && !report.results().isEmpty(); i++) {
            int accepted = 0;
            for (int j = i; j < report.results().size(); j += disciplines) {
                Result result = report.results().get(j);
                accepted += result.verdict() == Verdict.OK ? 1 : 0;
            }
            parts.add(accepted + " of " + report.results().size() / disciplines + " accepted "
                    + report.disciplines().get(i).title());
        }
        return parts.isEmpty() ? "nothing to check" : Words.list(parts);
    }
}
