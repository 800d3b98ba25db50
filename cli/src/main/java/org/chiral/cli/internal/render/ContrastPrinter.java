package org.chiral.cli.internal.render;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.chiral.Range;
import org.chiral.Report;
import org.chiral.Verdict;
import org.chiral.cli.internal.render.Excerpt.Underline;
import org.chiral.internal.compare.Contrast;
import org.chiral.internal.compare.Stance;
import org.chiral.internal.infer.Remedies;

/** One item in full: the sentence, the source with each discipline's marks, and what each would have you write. */
final class ContrastPrinter {
    /** Of a longer item, only the first line and the marked ones are shown. */
    private static final int MOST_LINES = 12;

    private static final int MOST_REASONS = 2;

    private final String file;
    private final Excerpts excerpts;
    private final Remedies remedies;
    private final boolean all;
    private final Style style;
    private final PrintWriter out;
    private final int gutter;
    private final int width;

    /** The paper's λ-disciplines have few reasons and give them often, so each is printed once. */
    private final Set<String> reasonsGiven = new HashSet<>();

    ContrastPrinter(Report report, Remedies remedies, boolean all, Style style, PrintWriter out) {
        this.remedies = remedies;
        this.all = all;
        this.file = report.source().name();
        this.excerpts = new Excerpts(report.source().text(), style);
        this.style = style;
        this.out = out;
        this.gutter = report.disciplines().stream()
                .mapToInt(discipline -> Cells.width(discipline.title()))
                .reduce(8, Math::max);
        this.width = Math.max(Style.WIDTH / 2, Style.WIDTH - gutter - 3);
    }

    void print(Contrast item) {
        printHeading(item);
        if (item.stances().size() > 1) {
            Cells.wrap(style.text(item.sentence()), Style.WIDTH).forEach(out::println);
        }
        out.println();
        printSource(item);
        printAdvice(item);
    }

    private void printHeading(Contrast item) {
        String rule = style.symbol("─", "-");
        String name = Cells.cut(style.text(item.item()), Style.WIDTH / 2, style.ellipsis());
        String place = style.text(file) + ":" + item.range().line();
        int between = Math.max(2, Style.WIDTH - Cells.width(name) - Cells.width(place) - 5);
        out.println(style.paint(Ink.FAINT, rule.repeat(2)) + " " + style.paint(Ink.STRONG, name) + " "
                + style.paint(Ink.FAINT, rule.repeat(between) + " " + place));
    }

    private void printSource(Contrast item) {
        List<SiteMarks> marks = item.stances().stream()
                .map(stance -> SiteMarks.of(stance, showsSites(item, stance), style))
                .toList();
        Range range = item.range();
        int last = range.endLine() - range.line() < MOST_LINES ? range.endLine() : range.line();
        List<Excerpt> shown = excerpts.of(
                marks.stream().flatMap(own -> own.marks().stream()).toList(),
                IntStream.rangeClosed(range.line(), last).boxed().toList());
        for (Excerpt excerpt : shown) {
            printRows(String.valueOf(excerpt.line()), Ink.FRAME, List.of(excerpt.text()));
            for (int i = 0; i < marks.size(); i++) {
                List<Mark> own = marks.get(i).marks();
                // Two disciplines may make equal marks, so each one's are told by identity.
                List<Underline> underlines = excerpt.underlines().stream()
                        .filter(underline -> own.stream().anyMatch(mark -> mark == underline.mark()))
                        .toList();
                printRows(title(item.stances().get(i)), Ink.PLAIN, Lanes.of(underlines, style, width));
            }
        }
        for (int i = 0; i < marks.size(); i++) {
            if (marks.get(i).omitted() > 0) {
                String more = "and " + marks.get(i).omitted() + " more, which --format json lists";
                printRows(title(item.stances().get(i)), Ink.PLAIN, List.of(style.paint(Ink.FAINT, more)));
            }
        }
    }

    /** Unless all are asked for, sites that have their types are shown only where they explain an embedding's verdict. */
    private boolean showsSites(Contrast item, Stance stance) {
        Verdict verdict = stance.result().verdict();
        boolean aboutTypes = item.acceptedByAll()
                || item.stances().stream()
                        .map(other -> other.result().verdict())
                        .anyMatch(other -> other == Verdict.NEEDS_ANNOTATION || other == Verdict.ILL_TYPED);
        return all
                || (aboutTypes
                        && stance.isEmbedding()
                        && (verdict == Verdict.OK || verdict == Verdict.NEEDS_ANNOTATION));
    }

    /** Why each complains, and then its remedy. */
    private void printAdvice(Contrast item) {
        Set<String> obstacles = new HashSet<>();
        Map<String, List<String>> advice = new LinkedHashMap<>();
        for (Stance stance : item.stances()) {
            List<String> rows = new ArrayList<>();
            stance.grounds().stream()
                    .flatMap(diagnostic -> stance.reason(diagnostic).stream())
                    .distinct()
                    .limit(MOST_REASONS)
                    .filter(reason -> stance.isEmbedding() || reasonsGiven.add(title(stance) + reason))
                    .forEach(reason -> addLed("why:   ", Cells.wrap(style.text(reason), width - 7), rows));
            stance.obstacle()
                    .filter(obstacles::add)
                    .ifPresent(obstacle -> addLed("but:   ", Cells.wrap(style.text(obstacle), width - 7), rows));
            addLed("write: ", Rewritten.lines(remedies.of(stance.result()), excerpts, style, width - 7), rows);
            if (!rows.isEmpty()) {
                advice.put(title(stance), rows);
            }
        }
        if (!advice.isEmpty()) {
            printRows("", Ink.PLAIN, List.of(""));
            advice.forEach((title, rows) -> printRows(title, Ink.PLAIN, rows));
        }
    }

    private void addLed(String lead, List<String> lines, List<String> rows) {
        for (int i = 0; i < lines.size(); i++) {
            rows.add((i == 0 ? style.paint(Ink.FAINT, lead) : Cells.spaces(lead.length())) + lines.get(i));
        }
    }

    private String title(Stance stance) {
        return style.text(stance.discipline().title());
    }

    private void printRows(String lead, Ink ink, List<String> rows) {
        String bar = style.paint(Ink.FRAME, style.symbol("│", "|"));
        for (int i = 0; i < rows.size(); i++) {
            String left = i == 0 ? style.paint(ink, Cells.padLeft(lead, gutter)) : Cells.spaces(gutter);
            out.println(left + " " + bar + (rows.get(i).isEmpty() ? "" : " " + rows.get(i)));
        }
    }
}
