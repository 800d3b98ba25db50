package org.chiral.report.internal.text;

import java.util.ArrayList;
import java.util.List;

/** Text as a terminal lays it out: in cells, of which a character takes none, one or two. */
public final class Cells {
    /** First and last code points of the blocks that are two cells wide: East Asian scripts, and emoji. */
    private static final int[] WIDE = {
        0x1100, 0x115F, 0x2329, 0x232A, 0x2E80, 0x303E, 0x3041, 0xA4CF, 0xAC00, 0xD7A3, 0xF900, 0xFAFF, 0xFE30, 0xFE6F,
        0xFF01, 0xFF60, 0xFFE0, 0xFFE6, 0x1F300, 0x1F64F, 0x1F680, 0x1F6FF, 0x1F900, 0x1FAFF, 0x20000, 0x3FFFD
    };

    private Cells() {}

    public static int width(String text) {
        int width = 0;
        for (int i = 0; i < text.length(); ) {
            int c = text.codePointAt(i);
            width += width(c);
            i += Character.charCount(c);
        }
        return width;
    }

    private static int width(int c) {
        if (c < 0x300) {
            return c < ' ' ? 0 : 1;
        }
        int type = Character.getType(c);
        boolean jamoTail = c >= 0x1160 && c <= 0x11FF;
        if (type == Character.NON_SPACING_MARK
                || type == Character.ENCLOSING_MARK
                || type == Character.FORMAT
                || jamoTail) {
            return 0;
        }
        for (int i = 0; i < WIDE.length && WIDE[i] <= c; i += 2) {
            if (c <= WIDE[i + 1]) {
                return 2;
            }
        }
        return 1;
    }

    /** Spells out what a terminal would obey or hide: control characters, and marks that reorder text. A tab is four spaces. */
    public static String visible(String text) {
        StringBuilder shown = null;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean obeyed = Character.isISOControl(c)
                    || c == 0x200E
                    || c == 0x200F
                    || (c >= 0x2028 && c <= 0x202E)
                    || (c >= 0x2066 && c <= 0x2069);
            if (obeyed) {
                shown = shown == null ? new StringBuilder(text.substring(0, i)) : shown;
                shown.append(c == '\t' ? "    " : String.format("<U+%04X>", (int) c));
            } else if (shown != null) {
                shown.append(c);
            }
        }
        return shown == null ? text : shown.toString();
    }

    public static String padRight(String text, int width) {
        return text + spaces(width - width(text));
    }

    public static String padLeft(String text, int width) {
        return spaces(width - width(text)) + text;
    }

    public static String spaces(int count) {
        return " ".repeat(Math.max(0, count));
    }

    /** The text if it fits, and otherwise its start and the ellipsis. */
    public static String cut(String text, int width, String ellipsis) {
        if (width(text) <= width) {
            return text;
        }
        int end = 0;
        for (int used = width(ellipsis); used + width(text.codePointAt(end)) <= width; ) {
            used += width(text.codePointAt(end));
            end = text.offsetByCodePoints(end, 1);
        }
        return text.substring(0, end) + ellipsis;
    }

    /** Breaks at spaces. A word longer than the width has a line to itself. */
    public static List<String> wrap(String text, int width) {
        if (width(text) <= width) {
            return List.of(text);
        }
        List<String> lines = new ArrayList<>();
        String line = "";
        for (String word : text.split(" ")) {
            if (!line.isEmpty() && width(line) + 1 + width(word) > width) {
                lines.add(line);
                line = "";
            }
            line = line.isEmpty() ? word : line + " " + word;
        }
        lines.add(line);
        return lines;
    }
}
