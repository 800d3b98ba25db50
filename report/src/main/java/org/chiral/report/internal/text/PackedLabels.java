package org.chiral.report.internal.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.chiral.report.internal.text.Excerpt.Underline;

/** Packs labelled underlines into few rows. A label stands to the right of its underline, or else to the left, or below. */
final class PackedLabels {
    private static final class Lane {
        final StringBuilder text = new StringBuilder();
        int end;
    }

    private final List<Lane> lanes = new ArrayList<>();
    private final TextStyle style;
    private final int width;

    private PackedLabels(TextStyle style, int width) {
        this.style = style;
        this.width = width;
    }

    static List<String> of(List<Underline> underlines, TextStyle style, int width) {
        PackedLabels packing = new PackedLabels(style, width);
        underlines.stream().sorted(Comparator.comparingInt(Underline::start)).forEach(packing::place);
        return packing.lanes.stream().map(lane -> lane.text.toString()).toList();
    }

    private void place(Underline underline) {
        Colour colour = underline.mark().colour();
        String strokes = String.valueOf(underline.mark().stroke()).repeat(underline.end() - underline.start());
        String label = style.text(underline.label());
        int room = Cells.width(label) + 1;
        if (label.isEmpty() || underline.end() + room <= width) {
            put(laneFreeAt(underline.start()), underline.start(), (strokes + " " + label).strip(), colour);
        } else if (room <= underline.start()) {
            put(laneFreeAt(underline.start() - room), underline.start() - room, label + " " + strokes, colour);
        } else {
            put(newLane(), underline.start(), strokes, colour);
            int start = Math.max(0, Math.min(underline.start(), width - room));
            for (String line : Cells.wrap(label, width - start)) {
                put(newLane(), start, line, colour);
            }
        }
    }

    private Lane laneFreeAt(int start) {
        return lanes.stream().filter(lane -> lane.end + 3 <= start).findFirst().orElseGet(this::newLane);
    }

    private Lane newLane() {
        Lane lane = new Lane();
        lanes.add(lane);
        return lane;
    }

    private void put(Lane lane, int start, String text, Colour colour) {
        lane.text.append(Cells.spaces(start - lane.end)).append(style.paint(colour, text));
        lane.end = start + Cells.width(text);
    }
}
