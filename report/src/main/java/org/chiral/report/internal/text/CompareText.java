package org.chiral.report.internal.text;

import java.io.PrintWriter;
import java.util.List;
import org.chiral.Report;
import org.chiral.Source;
import org.chiral.internal.driver.Disciplines;
import org.chiral.internal.driver.Remedies;
import org.chiral.internal.driver.Settings;
import org.chiral.internal.read.Lines;
import org.chiral.report.internal.compare.English;
import org.chiral.report.internal.compare.ItemComparison;

/**
 * What {@code compare} prints for a file: the table, then in full each item that is rejected or that they differ on.
 *
 * @param all show every item and every site
 */
public record CompareText(Settings settings, boolean all, TextStyle style, PrintWriter out) {
    private static final int MOST_ITEMS = 40;

    private static final String LEGEND =
            "A site is a place where a discipline needs a type. \"needs 2\" counts the sites that lack one.%n"
                    + "Below, ~ marks a site that has its type, and ^ marks a fault.";

    public void print(Report report) {
        DiagnosticPrinter faults = new DiagnosticPrinter(report.source(), style, out);
        report.diagnostics().forEach(diagnostic -> faults.print(diagnostic, ""));
        faults.finish();
        List<ItemComparison> items = ItemComparison.of(report);
        if (!items.isEmpty()) {
            new VerdictTable(report, style, out).print(items);
            out.println();
            printInFull(
                    report,
                    items.stream()
                            .filter(item -> all || items.size() == 1 || !item.acceptedByAll() || item.differs())
                            .toList());
        }
        if (items.isEmpty() || report.disciplines().size() == 1) {
            CheckText.summarise(report, style, out);
            return;
        }
        long differing = items.stream().filter(ItemComparison::differs).count();
        out.println(style.text(report.source().name()) + ": the disciplines "
                + (differing == 0 ? "agree on " : "differ on " + differing + " of ")
                + English.count(items.size(), "item"));
    }

    private void printInFull(Report report, List<ItemComparison> items) {
        if (items.isEmpty()) {
            return;
        }
        List<ItemComparison> shown = all || items.size() <= MOST_ITEMS ? items : items.subList(0, MOST_ITEMS);
        Source source = shown == items ? report.source() : upTo(items.get(MOST_ITEMS), report.source());
        Remedies remedies = new Remedies(Disciplines.of(report.disciplines()), settings, source);
        ItemComparisonText printer = new ItemComparisonText(report, remedies, all, style, out);
        if (report.disciplines().size() > 1) {
            out.println(style.paint(Colour.FAINT, LEGEND.formatted()));
            out.println();
        }
        for (ItemComparison item : shown) {
            printer.print(item);
            out.println();
        }
        if (shown != items) {
            out.println(English.count(items.size() - MOST_ITEMS, "more item") + " not shown; --all shows every one");
        }
    }

    /** Remedies are worked out for a whole source, so it is cut before the first item that is not shown. */
    private static Source upTo(ItemComparison item, Source source) {
        int end = new Lines(source.text())
                .offset(item.range().line(), item.range().column());
        return new Source(source.name(), source.language(), source.text().substring(0, end));
    }
}
