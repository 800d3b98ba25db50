package org.chiral.cli.internal.render;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.chiral.Diagnostic;
import org.chiral.Report;
import org.chiral.Verdict;
import org.chiral.internal.compare.Contrast;
import org.chiral.internal.compare.Stance;
import org.chiral.internal.compare.Words;

/** What {@code check} prints for one file: the accepted items' types, the diagnostics, and a line that sums them up. */
public final class CheckText {
    private static final int LONGEST_TYPE = 400;

    private CheckText() {}

    public static void print(Report report, boolean types, Style style, PrintWriter out) {
        if (types && printTypes(report, style, out)) {
            out.println();
        }
        DiagnosticPrinter.printAll(report, style, out);
        summarise(report, style, out);
    }

    private static boolean printTypes(Report report, Style style, PrintWriter out) {
        boolean any = false;
        for (Contrast item : Contrast.of(report)) {
            for (Contrast.Typing typing : item.typings()) {
                boolean unanimous =
                        typing.disciplines().size() == item.stances().size();
                String type = Cells.cut(style.text(typing.text()), LONGEST_TYPE, style.ellipsis());
                String said = typing.hasType()
                        ? " : " + style.paint(Ink.TYPE, type)
                        : (" is accepted " + type).stripTrailing();
                String who = unanimous ? "" : "  -- " + style.text(Words.titles(typing.disciplines()));
                out.println(style.text(item.item()) + said + style.paint(Ink.FAINT, who));
                any = true;
            }
        }
        return any;
    }

    static void summarise(Report report, Style style, PrintWriter out) {
        out.println(style.text(report.source().name() + ": " + summary(report)));
    }

    static String summary(Report report) {
        List<String> parts = new ArrayList<>();
        List<Contrast> items = Contrast.of(report);
        int[] accepted = new int[report.disciplines().size()];
        for (int i = 0; i < report.results().size(); i++) {
            accepted[i % accepted.length] += report.results().get(i).verdict() == Verdict.OK ? 1 : 0;
        }
        for (int i = 0; i < accepted.length && !items.isEmpty(); i++) {
            Stance stance = items.get(0).stances().get(i);
            String count = i == 0 ? " of " + Words.count(items.size(), "item") + " accepted" : "";
            parts.add(accepted[i] + count + (stance.isCore() ? "" : " " + stance.adverbial()));
        }
        int errors = (int) report.diagnostics().stream()
                .filter(diagnostic -> diagnostic.severity() == Diagnostic.Severity.ERROR)
                .count();
        if (errors > 0) {
            return Words.count(errors, "error") + (parts.isEmpty() ? "" : "; of the rest, " + String.join(", ", parts));
        }
        return parts.isEmpty() ? "nothing to check" : String.join(", ", parts);
    }
}
