package org.chiral.ide.internal.text;

import java.util.List;
import org.chiral.ide.internal.api.Edit;
import org.chiral.ide.internal.api.Extent;

/** Applies edits. */
public final class TextEdits {
    private TextEdits() {}

    /** The shortest one edit from a text to another. It splits no character, and no CRLF. */
    public static Edit between(String old, String fresh) {
        int shortest = Math.min(old.length(), fresh.length());
        int head = 0;
        while (head < shortest && old.charAt(head) == fresh.charAt(head)) {
            head++;
        }
        head -= splits(old, head) ? 1 : 0;
        int tail = 0;
        while (head + tail < shortest
                && old.charAt(old.length() - 1 - tail) == fresh.charAt(fresh.length() - 1 - tail)) {
            tail++;
        }
        tail -= tail > 0 && splits(old, old.length() - tail) ? 1 : 0;
        return new Edit(new Extent(head, old.length() - tail), fresh.substring(head, fresh.length() - tail));
    }

    private static boolean splits(String text, int offset) {
        return offset > 0
                && (Character.isHighSurrogate(text.charAt(offset - 1)) || text.startsWith("\r\n", offset - 1));
    }

    /** The edits are disjoint and in order. */
    public static String apply(String text, List<Edit> edits) {
        StringBuilder result = new StringBuilder(text.length());
        int done = 0;
        for (Edit edit : edits) {
            result.append(text, done, edit.extent().start()).append(edit.text());
            done = edit.extent().end();
        }
        return result.append(text, done, text.length()).toString();
    }
}
