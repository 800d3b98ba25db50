package org.chiral.ide.internal.lsp;

import org.chiral.ide.internal.api.Extent;
import org.chiral.internal.read.Lines;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;

/** The protocol's positions in one text: lines end with LF, CRLF or CR, and columns count UTF-16 units. */
final class LspPositions {
    private final String text;
    private final Lines lines;

    LspPositions(String text) {
        this.text = text;
        this.lines = new Lines(text);
    }

    Position position(int offset) {
        int line = lines.range(offset, offset).line();
        return new Position(line - 1, offset - lines.offset(line, 1));
    }

    Range range(Extent extent) {
        return new Range(position(extent.start()), position(extent.end()));
    }

    /** As the protocol asks, a column past the end of its line means that end. */
    int offset(Position position) {
        int line = Math.max(0, Math.min(position.getLine(), text.length() + 1));
        int start = lines.offset(line + 1, 1);
        return start + Math.max(0, Math.min(position.getCharacter(), lineEnd(line) - start));
    }

    Extent extent(Range range) {
        int start = offset(range.getStart());
        return new Extent(start, Math.max(start, offset(range.getEnd())));
    }

    /** Where a line, counted from 0, ends: before its CR or LF. */
    int lineEnd(int line) {
        return lines.end(line + 1);
    }
}
