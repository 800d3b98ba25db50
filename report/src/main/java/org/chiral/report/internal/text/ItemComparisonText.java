package org.chiral.report.internal.text;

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
import org.chiral.internal.driver.Remedies;
import org.chiral.report.internal.compare.DisciplineAnswer;
import org.chiral.report.internal.compare.ItemComparison;
import org.chiral.report.internal.text.Excerpt.Underline;

/** One item in full: the sentence, the source with each discipline's marks, and what each would have you write. */
final class ItemComparisonText {
    /** Of a longer item, only the first line and the marked ones are shown. */
    private static final int MOST_LINES = 12;

    private static final int MOST_REASONS = 2;

    private final String file;
    private final ExcerptChooser excerpts;
    private final Remedies remedies;
    private final boolean all;
    private final TextStyle style;
    private final PrintWriter out;
    private final int gutter;
    private final int width;

    /** The paper's λ-disciplines have few reasons and give them often, so each is printed once. */
    private final Set<String> reasonsGiven = new HashSet<>();

    ItemComparisonText(Report report, Remedies remedies, boolean all, TextStyle style, PrintWriter out) {
        this.remedies = remedies;
        this.all = all;
        this.file = report.source().name();
        this.excerpts = new ExcerptChooser(report.source().text(), style);
        this.style = style;
        this.out = out;
        this.gutter = report.disciplines().stream()
                .mapToInt(discipline -> Cells.width(discipline.title()))
                .reduce(8, Math::max);
        this.width = Math.max(TextStyle.WIDTH / 2, TextStyle.WIDTH - gutter - 3);
    }

    void print(ItemComparison item) {
        printHeading(item);
        if (item.answers().size() > 1) {
            Cells.wrap(style.text(item.sentence()), TextStyle.WIDTH).forEach(out::println);
        }
        out.println();
        printSource(item);
        printAdvice(item);
    }

    private void printHeading(ItemComparison item) {
        String rule = style.symbol("─", "-");
        String name = Cells.cut(style.text(item.item()), TextStyle.WIDTH / 2, style.ellipsis());
        String place = style.text(file) + ":" + item.range().line();
        int between = Math.max(2, TextStyle.WIDTH - Cells.width(name) - Cells.width(place) - 5);
        out.println(style.paint(Colour.FAINT, rule.repeat(2)) + " " + style.paint(Colour.STRONG, name) + " "
                + style.paint(Colour.FAINT, rule.repeat(between) + " " + place));
    }

    private void printSource(ItemComparison item) {
        List<SiteMarks> marks = item.answers().stream()
                .map(answer -> SiteMarks.of(answer, showsSites(item, answer), style))
                .toList();
        Range range = item.range();
        int last = range.endLine() - range.line() < MOST_LINES ? range.endLine() : range.line();
        List<Excerpt> shown = excerpts.of(
                marks.stream().flatMap(own -> own.marks().stream()).toList(),
                IntStream.rangeClosed(range.line(), last).boxed().toList());
        for (Excerpt excerpt : shown) {
            printRows(String.valueOf(excerpt.line()), Colour.FRAME, List.of(excerpt.text()));
            for (int i = 0; i < marks.size(); i++) {
                List<SourceMark> own = marks.get(i).marks();
                // Two disciplines may make equal marks, so each one's are told by identity.
                List<Underline> underlines = excerpt.underlines().stream()
                        .filter(underline -> own.stream().anyMatch(mark -> mark == underline.mark()))
                        .toList();
                printRows(title(item.answers().get(i)), Colour.PLAIN, PackedLabels.of(underlines, style, width));
            }
        }
        for (int i = 0; i < marks.size(); i++) {
            if (marks.get(i).omitted() > 0) {
                String more = "and " + marks.get(i).omitted() + " more, which --format json lists";
                printRows(title(item.answers().get(i)), Colour.PLAIN, List.of(style.paint(Colour.FAINT, more)));
            }
        }
    }

    /** Unless all are asked for, sites that have their types are shown only where they explain an embedding's verdict. */
    private boolean showsSites(ItemComparison item, DisciplineAnswer answer) {
        Verdict verdict = answer.result().verdict();
        boolean aboutTypes = item.acceptedByAll()
                || item.answers().stream()
                        .map(other -> other.result().verdict())
                        .anyMatch(other -> other == Verdict.NEEDS_ANNOTATION || other == Verdict.ILL_TYPED);
        return all
                || (aboutTypes
                        && answer.isEmbedding()
                        && (verdict == Verdict.OK || verdict == Verdict.NEEDS_ANNOTATION));
    }

    /** Why each complains, and then its remedy. */
    private void printAdvice(ItemComparison item) {
        Set<String> obstacles = new HashSet<>();
        Map<String, List<String>> advice = new LinkedHashMap<>();
        for (DisciplineAnswer answer : item.answers()) {
            List<String> rows = new ArrayList<>();
            answer.grounds().stream()
                    .flatMap(diagnostic -> answer.reason(diagnostic).stream())
                    .distinct()
                    .limit(MOST_REASONS)
                    .filter(reason -> answer.isEmbedding() || reasonsGiven.add(title(answer) + reason))
                    .forEach(reason -> addLed("why:   ", Cells.wrap(style.text(reason), width - 7), rows));
            answer.obstacle()
                    .filter(obstacles::add)
                    .ifPresent(obstacle -> addLed("but:   ", Cells.wrap(style.text(obstacle), width - 7), rows));
            addLed("write: ", EditPreview.lines(remedies.of(answer.result()), excerpts, style, width - 7), rows);
            if (!rows.isEmpty()) {
                advice.put(title(answer), rows);
            }
        }
        if (!advice.isEmpty()) {
            printRows("", Colour.PLAIN, List.of(""));
            advice.forEach((title, rows) -> printRows(title, Colour.PLAIN, rows));
        }
    }

    private void addLed(String lead, List<String> lines, List<String> rows) {
        for (int i = 0; i < lines.size(); i++) {
            rows.add((i == 0 ? style.paint(Colour.FAINT, lead) : Cells.spaces(lead.length())) + lines.get(i));
        }
    }

    private String title(DisciplineAnswer answer) {
        return style.text(answer.discipline().title());
    }

    private void printRows(String lead, Colour colour, List<String> rows) {
        String bar = style.paint(Colour.FRAME, style.symbol("│", "|"));
        for (int i = 0; i < rows.size(); i++) {
            String left = i == 0 ? style.paint(colour, Cells.padLeft(lead, gutter)) : Cells.spaces(gutter);
            out.println(left + " " + bar + (rows.get(i).isEmpty() ? "" : " " + rows.get(i)));
        }
    }
}
