package org.chiral.internal.read;

import java.util.Arrays;
import org.chiral.Range;
import org.chiral.dsl.internal.lexer.Letters;

/** Turns offsets of a text into lines and columns, and back. A line ends with LF, CRLF or CR. */
public final class Lines {
    private final String text;
    private final int[] starts;

    /** The offsets of the second halves of characters outside the BMP. They take no column. */
    private final int[] halves;

    public Lines(String text) {
        this.text = text;
        int[] lines = new int[16];
        int[] seconds = new int[4];
        int lineCount = 1;
        int secondCount = 0;
        for (int i = 0, length = text.length(); i < length; i++) {
            char c = text.charAt(i);
            if (c > '\r' && c < Character.MIN_LOW_SURROGATE) {
                continue;
            }
            if (c == '\n' || (c == '\r' && !text.startsWith("\n", i + 1))) {
                lines = with(lines, lineCount++, i + 1);
            } else if (Character.isLowSurrogate(c) && i > 0 && Character.isHighSurrogate(text.charAt(i - 1))) {
                seconds = with(seconds, secondCount++, i);
            }
        }
        this.starts = Arrays.copyOf(lines, lineCount);
        this.halves = Arrays.copyOf(seconds, secondCount);
    }

    private static int[] with(int[] array, int index, int value) {
        int[] roomy = index < array.length ? array : Arrays.copyOf(array, 2 * index);
        roomy[index] = value;
        return roomy;
    }

    public Range range(int start, int end) {
        int line = countBelow(starts, start + 1);
        int endLine = countBelow(starts, end + 1);
        return new Range(line, column(line, start), endLine, column(endLine, end));
    }

    /** The offset of a line and column, as a {@link Range} counts them; the end of the text if it has no such place. */
    public int offset(int line, int column) {
        if (line > starts.length) {
            return text.length();
        }
        int offset = starts[line - 1] + column - 1;
        for (int i = countBelow(halves, starts[line - 1]); i < halves.length && halves[i] <= offset; i++) {
            offset++;
        }
        return Math.min(offset, text.length());
    }

    /** The offset of a line's end, before its line break. */
    public int end(int line) {
        int start = offset(line, 1);
        int end = offset(line + 1, 1);
        while (end > start && Letters.isLineEnd(text.charAt(end - 1))) {
            end--;
        }
        return end;
    }

    private int column(int line, int offset) {
        int start = starts[line - 1];
        return offset - start + 1 - (countBelow(halves, offset) - countBelow(halves, start));
    }

    private static int countBelow(int[] sorted, int bound) {
        int index = Arrays.binarySearch(sorted, bound);
        return index >= 0 ? index : -index - 1;
    }
}
