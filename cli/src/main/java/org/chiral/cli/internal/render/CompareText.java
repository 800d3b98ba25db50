package org.chiral.cli.internal.render;

import java.io.PrintWriter;
import java.util.List;
import org.chiral.Report;
import org.chiral.internal.compare.Contrast;
import org.chiral.internal.compare.Words;

/** What {@code compare} prints for one file: the table, then each item that has something to show. */
public final class CompareText {
    private static final int MOST_ITEMS = 40;

    private static final String LEGEND =
            "A site is a place where a discipline needs a type. ~ marks one that has it, and ^ marks a fault.";

    private CompareText() {}

    /** With {@code all}, every item is shown in full; otherwise those that some discipline rejects or types otherwise. */
    public static void print(Report report, boolean all, Style style, PrintWriter out) {
        DiagnosticPrinter faults = new DiagnosticPrinter(report.source(), style, out);
        report.diagnostics().forEach(diagnostic -> faults.print(diagnostic, ""));
        faults.finish();
        List<Contrast> items = Contrast.of(report);
        if (items.isEmpty()) {
            CheckText.summarise(report, style, out);
            return;
        }
        new VerdictTable(report, style, out).print(items);
        ContrastPrinter printer = new ContrastPrinter(report, all, style, out);
        int worthShowing = 0;
        int differing = 0;
        for (Contrast item : items) {
            boolean differs = item.differs();
            differing += differs ? 1 : 0;
            if ((all || differs || !item.acceptedByAll() || items.size() == 1)
                    && (++worthShowing <= MOST_ITEMS || all)) {
                out.println();
                if (worthShowing == 1) {
                    out.println(style.paint(Ink.FAINT, LEGEND));
                    out.println();
                }
                printer.print(item);
            }
        }
        out.println();
        if (worthShowing > MOST_ITEMS && !all) {
            out.println(Words.count(worthShowing - MOST_ITEMS, "more item") + " not shown; --all shows every one");
        }
        String finding = differing == 0 ? "agree on " : "differ on " + differing + " of ";
        out.println(style.text(report.source().name()) + ": "
                + (report.disciplines().size() == 1
                        ? CheckText.summary(report)
                        : "the disciplines " + finding + Words.count(items.size(), "item")));
    }
}
