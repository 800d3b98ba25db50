package org.chiral.report.internal.text;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.chiral.Discipline;
import org.chiral.Report;
import org.chiral.Verdict;
import org.chiral.report.internal.compare.DisciplineAnswer;
import org.chiral.report.internal.compare.English;
import org.chiral.report.internal.compare.ItemComparison;

/** A row for each item and a column for each discipline. The type stands once, unless they give different ones. */
final class VerdictTable {
    private static final int LONGEST_NAME = 24;
    private static final int NARROWEST_TYPE = 20;
    private static final int LONGEST_TYPE = 240;
    private static final String GAP = "  ";

    private final List<Discipline> disciplines;
    private final TextStyle style;
    private final PrintWriter out;

    /** Of the names, and then of each discipline's column. */
    private final int[] widths;

    VerdictTable(Report report, TextStyle style, PrintWriter out) {
        this.disciplines = report.disciplines();
        this.style = style;
        this.out = out;
        this.widths = new int[disciplines.size() + 1];
    }

    void print(List<ItemComparison> items) {
        List<String> titles = new ArrayList<>(List.of("item"));
        disciplines.forEach(discipline -> titles.add(style.text(discipline.title())));
        widen(titles);
        items.forEach(item -> widen(cells(item)));
        StringBuilder heading = new StringBuilder();
        for (int i = 0; i < widths.length; i++) {
            heading.append(Cells.padRight(titles.get(i), widths[i])).append(GAP);
        }
        int indent = Cells.width(heading.toString());
        out.println(style.paint(Colour.STRONG, heading + "type"));
        out.println(style.paint(Colour.FAINT, style.symbol("─", "-").repeat(Math.max(TextStyle.WIDTH, indent + 4))));
        for (ItemComparison item : items) {
            printRow(item, indent);
        }
    }

    private void widen(List<String> cells) {
        for (int i = 0; i < widths.length; i++) {
            widths[i] = Math.max(widths[i], Cells.width(cells.get(i)));
        }
    }

    private List<String> cells(ItemComparison item) {
        List<String> cells = new ArrayList<>();
        cells.add(Cells.cut(style.text(item.item()), LONGEST_NAME, style.ellipsis()));
        for (DisciplineAnswer answer : item.answers()) {
            cells.add(verdict(answer));
        }
        return cells;
    }

    private void printRow(ItemComparison item, int indent) {
        List<String> cells = cells(item);
        StringBuilder row = new StringBuilder(Cells.padRight(cells.get(0), widths[0])).append(GAP);
        for (int i = 1; i < widths.length; i++) {
            String cell = cells.get(i);
            row.append(style.paint(colour(item.answers().get(i - 1).result().verdict()), cell));
            row.append(Cells.spaces(widths[i] - Cells.width(cell))).append(GAP);
        }
        List<String> types = types(item, Math.max(NARROWEST_TYPE, TextStyle.WIDTH - indent));
        out.println(types.isEmpty() ? row.toString().stripTrailing() : row + types.get(0));
        for (int i = 1; i < types.size(); i++) {
            out.println(Cells.spaces(indent) + types.get(i));
        }
    }

    /** The typings of those that accept the item; if none does, its declared type. */
    private List<String> types(ItemComparison item, int width) {
        List<ItemComparison.Typing> typings = item.typings();
        List<String> lines = new ArrayList<>();
        if (typings.isEmpty()) {
            addWrapped(item.answers().get(0).typing(), Colour.FAINT, width, lines);
        }
        for (ItemComparison.Typing typing : typings) {
            String givers = typings.size() == 1 ? "" : English.titles(typing.disciplines()) + ": ";
            addWrapped(givers + typing.text(), Colour.TYPE, width, lines);
        }
        return lines;
    }

    private void addWrapped(String type, Colour colour, int width, List<String> lines) {
        String shown = Cells.cut(style.text(type), LONGEST_TYPE, style.ellipsis());
        for (String part : Cells.width(shown) <= width ? new String[] {shown} : shown.split("(?<=,) ")) {
            for (String line : part.isEmpty() ? List.<String>of() : Cells.wrap(part, width)) {
                lines.add(style.paint(colour, line));
            }
        }
    }

    private String verdict(DisciplineAnswer answer) {
        return style.symbol(answer.sign() + " ", "") + answer.verdict();
    }

    private static Colour colour(Verdict verdict) {
        return switch (verdict) {
            case OK -> Colour.GOOD;
            case NEEDS_ANNOTATION -> Colour.WARNING;
            case ILL_TYPED -> Colour.ERROR;
            case BLOCKED, UNSUPPORTED -> Colour.FAINT;
        };
    }
}
