package org.chiral.report.internal.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.chiral.report.internal.text.Excerpt.Underline;
import org.jspecify.annotations.Nullable;

/**
 * The rows under one line of a diagnostic. The last label follows the underlines, and the others hang below them.
 *
 * <pre>
 *    -      ^ used as Int here
 *    |
 *    used as Bool here
 * </pre>
 */
final class HangingLabels {
    private HangingLabels() {}

    static List<String> under(List<Underline> underlines, TextStyle style) {
        if (underlines.isEmpty()) {
            return List.of();
        }
        List<Underline> hanging = new ArrayList<>(underlines);
        hanging.removeIf(underline -> underline.label().isEmpty());
        hanging.sort(Comparator.comparingInt(Underline::start));
        int width = underlines.stream().mapToInt(Underline::end).max().orElseThrow();
        String strokes = strokes(underlines, width, style);
        if (!hanging.isEmpty() && hanging.get(hanging.size() - 1).end() == width) {
            strokes += " " + label(hanging.remove(hanging.size() - 1), style);
        }
        List<String> rows = new ArrayList<>(List.of(strokes));
        if (!hanging.isEmpty()) {
            rows.add(threads(hanging, width, style).stripTrailing());
        }
        for (int i = hanging.size() - 1; i >= 0; i--) {
            rows.add(threads(hanging, hanging.get(i).start(), style) + label(hanging.get(i), style));
        }
        return rows;
    }

    /** Where underlines overlap, the shorter shows; of two that are the same, the earlier. */
    private static String strokes(List<Underline> underlines, int width, TextStyle style) {
        @Nullable SourceMark[] cells = new SourceMark[width];
        List<Underline> shortestFirst = new ArrayList<>(underlines);
        shortestFirst.sort(Comparator.comparingInt(underline -> underline.end() - underline.start()));
        for (int i = shortestFirst.size() - 1; i >= 0; i--) {
            Underline underline = shortestFirst.get(i);
            Arrays.fill(cells, underline.start(), underline.end(), underline.mark());
        }
        StringBuilder row = new StringBuilder();
        for (int start = 0, end = 0; start < width; start = end) {
            SourceMark mark = cells[start];
            while (end < width && cells[end] == mark) {
                end++;
            }
            row.append(
                    mark == null
                            ? Cells.spaces(end - start)
                            : style.paint(
                                    mark.colour(), String.valueOf(mark.stroke()).repeat(end - start)));
        }
        return row.toString();
    }

    /** The vertical lines that pass to the left of a column, padded up to it. */
    private static String threads(List<Underline> hanging, int column, TextStyle style) {
        StringBuilder row = new StringBuilder();
        int at = 0;
        for (Underline underline : hanging) {
            if (underline.start() >= at && underline.start() < column) {
                row.append(Cells.spaces(underline.start() - at))
                        .append(style.paint(underline.mark().colour(), "|"));
                at = underline.start() + 1;
            }
        }
        return row + Cells.spaces(column - at);
    }

    private static String label(Underline underline, TextStyle style) {
        return style.paint(underline.mark().colour(), style.text(underline.label()));
    }
}
