package org.chiral.report.internal.text;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.chiral.Diagnostic;
import org.chiral.Report;
import org.chiral.Source;
import org.chiral.internal.infer.AdvisingJudge;
import org.chiral.report.internal.compare.English;
import org.chiral.report.internal.compare.ItemComparison;
import org.chiral.report.internal.compare.SharedFault;
import org.jspecify.annotations.Nullable;

/** Prints the diagnostics of one file, each with its source. Past {@link #CAP}, it only counts them. */
public final class DiagnosticPrinter {
    public static final int CAP = 50;

    private final Source source;
    private final TextStyle style;
    private final PrintWriter out;
    private @Nullable ExcerptChooser excerpts;
    private int count;
    private boolean offeredInference;

    public DiagnosticPrinter(Source source, TextStyle style, PrintWriter out) {
        this.source = source;
        this.style = style;
        this.out = out;
    }

    /** The file's own diagnostics, then each item's. A fault that several disciplines find is printed once. */
    public static void printAll(Report report, TextStyle style, PrintWriter out) {
        DiagnosticPrinter printer = new DiagnosticPrinter(report.source(), style, out);
        for (Diagnostic diagnostic : report.diagnostics()) {
            printer.print(diagnostic, "");
        }
        for (ItemComparison item : ItemComparison.of(report)) {
            boolean core = item.answers().get(0).isCore();
            for (SharedFault fault : SharedFault.in(item)) {
                printer.print(fault.diagnostic(), core ? "" : English.titles(fault.disciplines()));
            }
        }
        printer.finish();
    }

    /** Prints a diagnostic and a blank line. The discipline's title may be empty. */
    public void print(Diagnostic diagnostic, String discipline) {
        if (count++ >= CAP) {
            return;
        }
        Colour colour = diagnostic.severity() == Diagnostic.Severity.ERROR ? Colour.ERROR : Colour.WARNING;
        String kind = diagnostic.severity().name().toLowerCase(Locale.ROOT) + "["
                + diagnostic.code().id() + "]";
        String heading = (discipline.isEmpty() ? "" : " " + discipline) + ": " + diagnostic.message();
        out.println(style.paint(colour, kind) + style.paint(Colour.STRONG, style.text(heading)));

        List<SourceMark> marks =
                new ArrayList<>(List.of(new SourceMark(diagnostic.range(), '^', colour, diagnostic.label())));
        for (Diagnostic.Related related : diagnostic.related()) {
            marks.add(new SourceMark(related.range(), '-', Colour.FRAME, related.message()));
        }
        excerpts = excerpts == null ? new ExcerptChooser(source.text(), style) : excerpts;
        List<Excerpt> shown = excerpts.of(marks, List.of());
        String margin =
                Cells.spaces(String.valueOf(shown.get(shown.size() - 1).line()).length());
        out.println(margin + style.paint(Colour.FRAME, "--> ") + style.text(source.name()) + ":"
                + diagnostic.range().line() + ":" + diagnostic.range().column());
        printExcerpts(shown, margin);
        for (String note : diagnostic.notes()) {
            if (note.equals(AdvisingJudge.OFFER)) {
                if (offeredInference) {
                    continue;
                }
                offeredInference = true;
            }
            String lead = style.paint(Colour.FRAME, " = ");
            for (String line : Cells.wrap(style.text(note), TextStyle.WIDTH - margin.length() - 3)) {
                out.println(margin + lead + line);
                lead = "   ";
            }
        }
        out.println();
    }

    private void printExcerpts(List<Excerpt> shown, String margin) {
        printRow(margin, "");
        int previous = shown.get(0).line();
        for (Excerpt excerpt : shown) {
            if (excerpt.line() > previous + 1) {
                out.println(margin + style.paint(Colour.FRAME, " :"));
            }
            previous = excerpt.line();
            printRow(Cells.padLeft(String.valueOf(excerpt.line()), margin.length()), excerpt.text());
            for (String row : HangingLabels.under(excerpt.underlines(), style)) {
                printRow(margin, row);
            }
        }
    }

    private void printRow(String gutter, String text) {
        out.println(style.paint(Colour.FRAME, gutter + " |") + (text.isEmpty() ? "" : " " + text));
    }

    /** Says how many diagnostics were left out, if any were. */
    public void finish() {
        if (count > CAP) {
            out.println(English.count(count - CAP, "more diagnostic") + " not shown; --format json has them all");
            out.println();
        }
    }
}
