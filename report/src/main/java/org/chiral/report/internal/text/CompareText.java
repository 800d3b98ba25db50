package org.chiral.report.internal.text;

import java.io.PrintWriter;
import java.util.List;
import org.chiral.Discipline;
import org.chiral.Report;
import org.chiral.internal.driver.Disciplines;
import org.chiral.internal.driver.Remedies;
import org.chiral.internal.driver.Settings;
import org.chiral.report.internal.compare.English;
import org.chiral.report.internal.compare.ItemComparison;

/** What {@code compare} prints for a file: the table, and then a sentence on each difference, or each item in full. */
public record CompareText(Settings settings, Detail detail, TextStyle style, PrintWriter out) {
    /** How much follows the table. */
    public enum Detail {
        /** But a file's only item is shown in full. */
        SENTENCES,
        /** The source, with the sites that explain a verdict. */
        MARKS,
        EVERY_SITE
    }

    private static final int MOST_SENTENCES = 40;
    private static final int LONGEST_NAME = 24;

    private static final String SITES =
            "A site is a place where a discipline needs a type. \"needs 2\" counts the sites that lack one.";

    public void print(Report report) {
        DiagnosticPrinter faults = new DiagnosticPrinter(report.source(), style, out);
        report.diagnostics().forEach(diagnostic -> faults.print(diagnostic, ""));
        faults.finish();
        List<ItemComparison> items = ItemComparison.of(report);
        if (!items.isEmpty()) {
            new VerdictTable(report, style, out).print(items);
            out.println();
            if (detail == Detail.SENTENCES && items.size() > 1) {
                printSentences(items.stream()
                        .filter(item -> !item.acceptedByAll() || item.differs())
                        .toList());
            } else {
                printInFull(report, items);
            }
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

    private void printSentences(List<ItemComparison> all) {
        if (all.isEmpty()) {
            return;
        }
        List<ItemComparison> outside =
                all.stream().filter(item -> !item.outsiders().isEmpty()).toList();
        List<ItemComparison> items = outside.size() < 2
                ? all
                : all.stream().filter(item -> item.outsiders().isEmpty()).toList();
        List<ItemComparison> shown = items.subList(0, Math.min(MOST_SENTENCES, items.size()));
        int indent =
                shown.stream().mapToInt(item -> Cells.width(name(item))).max().orElse(0) + 2;
        for (ItemComparison item : shown) {
            String lead = style.paint(Colour.STRONG, name(item)) + Cells.spaces(indent - Cells.width(name(item)));
            for (String line : Cells.wrap(style.text(item.gist()), TextStyle.WIDTH - indent)) {
                out.println(lead + line);
                lead = Cells.spaces(indent);
            }
        }
        if (items.size() > shown.size()) {
            out.println(English.count(items.size() - shown.size(), "more item") + " not shown");
        }
        if (outside.size() > 1) {
            List<Discipline> lacking = outside.stream()
                    .flatMap(item -> item.outsiders().stream())
                    .distinct()
                    .toList();
            Cells.wrap(
                            English.count(outside.size(), "item") + " are unsupported or blocked in the "
                                    + English.titles(lacking) + (lacking.size() == 1 ? " discipline" : " disciplines")
                                    + "; the others agree on them.",
                            TextStyle.WIDTH)
                    .forEach(out::println);
        }
        out.println();
        out.println(
                style.paint(Colour.FAINT, "To see where and why, put an item's name after the file, or pass --all."));
    }

    private String name(ItemComparison item) {
        return Cells.cut(style.text(item.item()), LONGEST_NAME, style.ellipsis());
    }

    private void printInFull(Report report, List<ItemComparison> items) {
        Remedies remedies = new Remedies(Disciplines.of(report.disciplines()), settings, report.source());
        ItemComparisonText printer = new ItemComparisonText(report, remedies, detail == Detail.EVERY_SITE, style, out);
        if (report.disciplines().size() > 1) {
            out.println(style.paint(Colour.FAINT, SITES));
            out.println(style.paint(Colour.FAINT, "Below, ~ marks a site that has its type, and ^ marks a fault."));
            out.println();
        }
        for (ItemComparison item : items) {
            printer.print(item);
            out.println();
        }
    }
}
