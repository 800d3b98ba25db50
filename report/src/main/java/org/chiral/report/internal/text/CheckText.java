package org.chiral.report.internal.text;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.chiral.Diagnostic;
import org.chiral.Language;
import org.chiral.Report;
import org.chiral.Result;
import org.chiral.Verdict;
import org.chiral.report.internal.compare.DisciplineAnswer;
import org.chiral.report.internal.compare.English;
import org.chiral.report.internal.compare.ItemComparison;

/** What {@code check} prints for one file: the accepted items' types, the diagnostics, and a line that sums them up. */
public final class CheckText {
    private static final int LONGEST_TYPE = 400;

    private CheckText() {}

    public static void print(Report report, boolean types, TextStyle style, PrintWriter out) {
        if (types
                && (report.source().language() == Language.EMB
                        ? printEquations(report, style, out)
                        : printTypes(report, style, out))) {
            out.println();
        }
        DiagnosticPrinter.printAll(report, style, out);
        summarise(report, style, out);
    }

    private static boolean printEquations(Report report, TextStyle style, PrintWriter out) {
        for (Result result : report.results()) {
            out.println(style.text(String.format("%-9s %s", result.verdict().id(), result.item())));
        }
        return !report.results().isEmpty();
    }

    private static boolean printTypes(Report report, TextStyle style, PrintWriter out) {
        boolean any = false;
        for (ItemComparison item : ItemComparison.of(report)) {
            for (ItemComparison.Typing typing : item.typings()) {
                boolean unanimous =
                        typing.disciplines().size() == item.answers().size();
                String type = Cells.cut(style.text(typing.text()), LONGEST_TYPE, style.ellipsis());
                String said = typing.hasType()
                        ? " : " + style.paint(Colour.TYPE, type)
                        : (" is accepted " + type).stripTrailing();
                String who = unanimous ? "" : "  -- " + style.text(English.titles(typing.disciplines()));
                out.println(style.text(item.item()) + said + style.paint(Colour.FAINT, who));
                any = true;
            }
        }
        return any;
    }

    static void summarise(Report report, TextStyle style, PrintWriter out) {
        out.println(style.text(report.source().name() + ": " + summary(report)));
    }

    static String summary(Report report) {
        List<String> parts = new ArrayList<>();
        List<ItemComparison> items = ItemComparison.of(report);
        int[] accepted = new int[report.disciplines().size()];
        for (int i = 0; i < report.results().size(); i++) {
            accepted[i % accepted.length] += report.results().get(i).verdict() == Verdict.OK ? 1 : 0;
        }
        for (int i = 0; i < accepted.length && !items.isEmpty(); i++) {
            DisciplineAnswer answer = items.get(0).answers().get(i);
            String count = i == 0
                    ? " of "
                            + English.count(
                                    items.size(), report.source().language() == Language.EMB ? "equation" : "item")
                            + " accepted"
                    : "";
            parts.add(accepted[i] + count + (answer.isCore() ? "" : " " + answer.adverbial()));
        }
        int errors = (int) report.diagnostics().stream()
                .filter(diagnostic -> diagnostic.severity() == Diagnostic.Severity.ERROR)
                .count();
        if (errors > 0) {
            return English.count(errors, "error")
                    + (parts.isEmpty() ? "" : "; of the rest, " + String.join(", ", parts));
        }
        return parts.isEmpty() ? "nothing to check" : String.join(", ", parts);
    }
}
