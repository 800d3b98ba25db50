package org.chiral.ide.internal.text;

import java.util.List;
import org.chiral.ide.internal.api.Edit;

/** Applies edits. */
public final class TextEdits {
    private TextEdits() {}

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
