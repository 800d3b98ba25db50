package org.chiral.cli.internal.render;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.chiral.Discipline;
import org.chiral.Report;
import org.chiral.Verdict;
import org.chiral.internal.compare.Contrast;
import org.chiral.internal.compare.Stance;
import org.chiral.internal.compare.Words;

/** A row for each item and a column for each discipline. The type stands once, unless they give different ones. */
final class VerdictTable {
    private static final int LONGEST_NAME = 24;
    private static final int NARROWEST_TYPE = 20;
    private static final int LONGEST_TYPE = 240;
    private static final String GAP = "  ";

    private final List<Discipline> disciplines;
    private final Style style;
    private final PrintWriter out;

    /** Of the names, and then of each discipline's column. */
    private final int[] widths;

    VerdictTable(Report report, Style style, PrintWriter out) {
        this.disciplines = report.disciplines();
        this.style = style;
        this.out = out;
        this.widths = new int[disciplines.size() + 1];
    }

    void print(List<Contrast> items) {
        List<String> titles = new ArrayList<>(List.of("item"));
        disciplines.forEach(discipline -> titles.add(style.text(discipline.title())));
        widen(titles);
        items.forEach(item -> widen(cells(item)));
        StringBuilder heading = new StringBuilder();
        for (int i = 0; i < widths.length; i++) {
            heading.append(Cells.padRight(titles.get(i), widths[i])).append(GAP);
        }
        int indent = Cells.width(heading.toString());
        out.println(style.paint(Ink.STRONG, heading + "type"));
        out.println(style.paint(Ink.FAINT, style.symbol("─", "-").repeat(Math.max(Style.WIDTH, indent + 4))));
        for (Contrast item : items) {
            printRow(item, indent);
        }
    }

    private void widen(List<String> cells) {
        for (int i = 0; i < widths.length; i++) {
            widths[i] = Math.max(widths[i], Cells.width(cells.get(i)));
        }
    }

    private List<String> cells(Contrast item) {
        List<String> cells = new ArrayList<>();
        cells.add(Cells.cut(style.text(item.item()), LONGEST_NAME, style.ellipsis()));
        for (Stance stance : item.stances()) {
            cells.add(verdict(stance));
        }
        return cells;
    }

    private void printRow(Contrast item, int indent) {
        List<String> cells = cells(item);
        StringBuilder row = new StringBuilder(Cells.padRight(cells.get(0), widths[0])).append(GAP);
        for (int i = 1; i < widths.length; i++) {
            String cell = cells.get(i);
            row.append(style.paint(ink(item.stances().get(i - 1).result().verdict()), cell));
            row.append(Cells.spaces(widths[i] - Cells.width(cell))).append(GAP);
        }
        List<String> types = types(item, Math.max(NARROWEST_TYPE, Style.WIDTH - indent));
        out.println(types.isEmpty() ? row.toString().stripTrailing() : row + types.get(0));
        for (int i = 1; i < types.size(); i++) {
            out.println(Cells.spaces(indent) + types.get(i));
        }
    }

    /** The typings of those that accept the item; if none does, its declared type. */
    private List<String> types(Contrast item, int width) {
        List<Contrast.Typing> typings = item.typings();
        List<String> lines = new ArrayList<>();
        if (typings.isEmpty()) {
            addWrapped(item.stances().get(0).typing(), Ink.FAINT, width, lines);
        }
        for (Contrast.Typing typing : typings) {
            String givers = typings.size() == 1 ? "" : Words.titles(typing.disciplines()) + ": ";
            addWrapped(givers + typing.text(), Ink.TYPE, width, lines);
        }
        return lines;
    }

    private void addWrapped(String type, Ink ink, int width, List<String> lines) {
        String shown = Cells.cut(style.text(type), LONGEST_TYPE, style.ellipsis());
        for (String part : Cells.width(shown) <= width ? new String[] {shown} : shown.split("(?<=,) ")) {
            for (String line : part.isEmpty() ? List.<String>of() : Cells.wrap(part, width)) {
                lines.add(style.paint(ink, line));
            }
        }
    }

    private String verdict(Stance stance) {
        return switch (stance.result().verdict()) {
            case OK -> style.symbol("✓ ", "") + "ok";
            case NEEDS_ANNOTATION ->
                style.symbol("? ", "") + "needs " + stance.grounds().size();
            case ILL_TYPED -> style.symbol("✗ ", "") + "ill-typed";
            case BLOCKED -> style.symbol("· ", "") + "blocked";
            case UNSUPPORTED -> style.symbol("· ", "") + "unsupported";
        };
    }

    private static Ink ink(Verdict verdict) {
        return switch (verdict) {
            case OK -> Ink.GOOD;
            case NEEDS_ANNOTATION -> Ink.WARNING;
            case ILL_TYPED -> Ink.ERROR;
            case BLOCKED, UNSUPPORTED -> Ink.FAINT;
        };
    }
}
