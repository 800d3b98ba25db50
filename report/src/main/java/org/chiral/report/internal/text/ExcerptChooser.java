package org.chiral.report.internal.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.chiral.Range;
import org.chiral.internal.read.Lines;

/** Chooses which parts of a source to show for some marks. Its work does not grow with a line or a range. */
final class ExcerptChooser {
    /** A line of more characters than this is shown through windows. */
    private static final int LONG_LINE = 120;

    private static final int WINDOW = 80;
    private static final int LEAD = 24;

    /** Of a range with more lines than this, only the first and the last are shown. */
    private static final int TALL_RANGE = 4;

    /** A mark's part of one line, by offsets into the source. */
    private record Piece(SourceMark mark, int start, int end, boolean last) {}

    private final String text;
    private final Lines lines;
    private final TextStyle style;

    ExcerptChooser(String text, TextStyle style) {
        this.text = text;
        this.lines = new Lines(text);
        this.style = style;
    }

    /** The marked lines and the further lines, in order. */
    List<Excerpt> of(List<SourceMark> marks, List<Integer> further) {
        SortedMap<Integer, List<Piece>> byLine = new TreeMap<>();
        further.forEach(line -> byLine.put(line, new ArrayList<>()));
        for (SourceMark mark : marks) {
            Range range = mark.range();
            int last = range.endLine() > range.line() && range.endColumn() == 1 ? range.endLine() - 1 : range.endLine();
            int step = last - range.line() < TALL_RANGE ? 1 : last - range.line();
            for (int line = range.line(); line <= last; line += step) {
                int start = line == range.line() ? offset(line, range.column()) : firstInked(line);
                int end = line == range.endLine() ? offset(line, range.endColumn()) : end(line);
                List<Piece> pieces = byLine.computeIfAbsent(line, unused -> new ArrayList<>());
                if (start < end || line == last) {
                    pieces.add(new Piece(mark, start, Math.max(start, end), line == last));
                }
            }
        }
        List<Excerpt> excerpts = new ArrayList<>();
        for (Map.Entry<Integer, List<Piece>> entry : byLine.entrySet()) {
            addWindows(entry.getKey(), entry.getValue(), excerpts);
        }
        return excerpts;
    }

    int offset(int line, int column) {
        return Math.min(lines.offset(line, column), end(line));
    }

    String between(int start, int end) {
        return text.substring(start, end);
    }

    private void addWindows(int line, List<Piece> pieces, List<Excerpt> excerpts) {
        int start = lines.offset(line, 1);
        int end = end(line);
        if (end - start <= LONG_LINE) {
            excerpts.add(window(line, start, end, pieces));
            return;
        }
        List<Piece> rest = new ArrayList<>(pieces);
        do {
            int first = rest.stream()
                    .map(Piece::start)
                    .min(Comparator.naturalOrder())
                    .orElse(start);
            int from = whole(first - start <= LEAD + 4 ? start : first - LEAD);
            int to = whole(Math.min(end, from + WINDOW));
            int reach = to == end ? end + 1 : to - LEAD / 2;
            excerpts.add(window(
                    line,
                    from,
                    to,
                    rest.stream().filter(piece -> piece.start() < reach).toList()));
            rest.removeIf(piece -> piece.start() < reach);
        } while (!rest.isEmpty());
    }

    private Excerpt window(int line, int from, int to, List<Piece> pieces) {
        String before = from > lines.offset(line, 1) ? style.ellipsis() : "";
        String shown = before + Cells.visible(text.substring(from, to)) + (to < end(line) ? style.ellipsis() : "");
        List<Excerpt.Underline> underlines = new ArrayList<>();
        for (Piece piece : pieces) {
            int start = before.length() + cells(from, piece.start());
            int end = piece.end() > to ? Cells.width(shown) : before.length() + cells(from, piece.end());
            underlines.add(new Excerpt.Underline(piece.mark(), start, Math.max(end, start + 1), piece.last()));
        }
        return new Excerpt(line, shown.stripTrailing(), underlines);
    }

    private int cells(int from, int to) {
        return Cells.width(Cells.visible(text.substring(from, to)));
    }

    /** Moves an offset off the middle of a surrogate pair. */
    private int whole(int offset) {
        return offset > 0 && offset < text.length() && Character.isLowSurrogate(text.charAt(offset))
                ? offset - 1
                : offset;
    }

    private int firstInked(int line) {
        int offset = lines.offset(line, 1);
        int end = end(line);
        while (offset < end && Character.isWhitespace(text.charAt(offset))) {
            offset++;
        }
        return offset;
    }

    /** The offset of a line's end, before its line break. */
    int end(int line) {
        return lines.end(line);
    }
}
