package org.chiral.core.internal.print;

import java.util.ArrayList;
import java.util.List;

/** Lays a {@link Doc} out at a width. */
final class DocLayout {
    private final StringBuilder out = new StringBuilder();
    private final List<Printed.Stretch> stretches = new ArrayList<>();
    private final int width;
    private int lineStart;

    private DocLayout(int width) {
        this.width = width;
    }

    static Printed of(Doc doc, int width, int limit) {
        DocLayout layout = new DocLayout(width);
        layout.put(doc, 0, false);
        String text = Ellipsis.cut(layout.out, limit);
        return new Printed(
                text,
                layout.stretches.stream()
                        .filter(stretch -> stretch.start() < text.length())
                        .map(stretch -> new Printed.Stretch(
                                stretch.start(), Math.min(stretch.end(), text.length()), stretch.node()))
                        .toList());
    }

    private void put(Doc doc, int indent, boolean flat) {
        if (doc instanceof Doc.Text text) {
            out.append(text.text());
        } else if (doc instanceof Doc.Sequence sequence) {
            for (Doc part : sequence.parts()) {
                put(part, indent, flat);
            }
        } else if (doc instanceof Doc.Indented indented) {
            // Indentation stops at half the width, so the text stays linear in the term.
            put(indented.body(), Math.min(indent + 2, width / 2), flat);
        } else if (doc instanceof Doc.Group group) {
            int start = out.length();
            int index = stretches.size();
            stretches.add(new Printed.Stretch(start, start, group.node()));
            put(group.body(), indent, flat || start - lineStart + group.width() <= width);
            stretches.set(index, new Printed.Stretch(start, out.length(), group.node()));
        } else if (flat || (indent == width / 2 && out.length() - lineStart < width * 7 / 8)) {
            // Where indentation no longer shows the structure, lines are filled.
            out.append(' ');
        } else {
            out.append('\n');
            lineStart = out.length();
            out.append(" ".repeat(indent));
        }
    }
}
