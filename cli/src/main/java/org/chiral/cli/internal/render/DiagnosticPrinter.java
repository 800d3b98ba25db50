package org.chiral.cli.internal.render;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.chiral.Diagnostic;
import org.chiral.Discipline;
import org.chiral.Report;
import org.chiral.Source;
import org.chiral.internal.compare.Contrast;
import org.chiral.internal.compare.Stance;
import org.chiral.internal.compare.Words;
import org.jspecify.annotations.Nullable;

/** Prints the diagnostics of one file, each with its source. Past {@link #CAP}, it only counts them. */
public final class DiagnosticPrinter {
    public static final int CAP = 50;

    private final Source source;
    private final Style style;
    private final PrintWriter out;
    private @Nullable Excerpts excerpts;
    private int count;

    public DiagnosticPrinter(Source source, Style style, PrintWriter out) {
        this.source = source;
        this.style = style;
        this.out = out;
    }

    /** The file's own diagnostics, then each item's. One that several disciplines give is printed once. */
    public static void printAll(Report report, Style style, PrintWriter out) {
        DiagnosticPrinter printer = new DiagnosticPrinter(report.source(), style, out);
        for (Diagnostic diagnostic : report.diagnostics()) {
            printer.print(diagnostic, "");
        }
        for (Contrast item : Contrast.of(report)) {
            printer.printItem(item.stances());
        }
        printer.finish();
    }

    private void printItem(List<Stance> stances) {
        Map<Diagnostic, List<Discipline>> givers = new LinkedHashMap<>();
        for (Stance stance : stances) {
            for (Diagnostic diagnostic : stance.result().diagnostics()) {
                givers.computeIfAbsent(diagnostic, unused -> new ArrayList<>()).add(stance.discipline());
            }
        }
        for (Map.Entry<Diagnostic, List<Discipline>> given : givers.entrySet()) {
            print(given.getKey(), stances.get(0).isCore() ? "" : Words.titles(given.getValue()));
        }
    }

    /** Prints a diagnostic and a blank line. The discipline's title may be empty. */
    public void print(Diagnostic diagnostic, String discipline) {
        if (count++ >= CAP) {
            return;
        }
        Ink ink = diagnostic.severity() == Diagnostic.Severity.ERROR ? Ink.ERROR : Ink.WARNING;
        String kind = diagnostic.severity().name().toLowerCase(Locale.ROOT) + "["
                + diagnostic.code().id() + "]";
        String heading = (discipline.isEmpty() ? "" : " " + discipline) + ": " + diagnostic.message();
        out.println(style.paint(ink, kind) + style.paint(Ink.STRONG, style.text(heading)));

        List<Mark> marks = new ArrayList<>(List.of(new Mark(diagnostic.range(), '^', ink, diagnostic.label())));
        for (Diagnostic.Related related : diagnostic.related()) {
            marks.add(new Mark(related.range(), '-', Ink.FRAME, related.message()));
        }
        excerpts = excerpts == null ? new Excerpts(source.text(), style) : excerpts;
        List<Excerpt> shown = excerpts.of(marks, List.of());
        String margin =
                Cells.spaces(String.valueOf(shown.get(shown.size() - 1).line()).length());
        out.println(margin + style.paint(Ink.FRAME, "--> ") + style.text(source.name()) + ":"
                + diagnostic.range().line() + ":" + diagnostic.range().column());
        printExcerpts(shown, margin);
        for (String note : diagnostic.notes()) {
            String lead = style.paint(Ink.FRAME, " = ");
            for (String line : Cells.wrap(style.text(note), Style.WIDTH - margin.length() - 3)) {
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
                out.println(margin + style.paint(Ink.FRAME, " :"));
            }
            previous = excerpt.line();
            printRow(Cells.padLeft(String.valueOf(excerpt.line()), margin.length()), excerpt.text());
            for (String row : Labels.under(excerpt.underlines(), style)) {
                printRow(margin, row);
            }
        }
    }

    private void printRow(String gutter, String text) {
        out.println(style.paint(Ink.FRAME, gutter + " |") + (text.isEmpty() ? "" : " " + text));
    }

    /** Says how many diagnostics were left out, if any were. */
    public void finish() {
        if (count > CAP) {
            out.println(Words.count(count - CAP, "more diagnostic") + " not shown; --format json has them all");
            out.println();
        }
    }
}
