package org.chiral.report.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.chiral.Diagnostic.Edit;

/** The lines of a source that some edits change, as they would then read, with the new text in colour. */
final class EditPreview {
    private static final int MOST_LINES = 8;
    private static final int LONGEST = 400;

    /** New words are fenced by these until the lines are wrapped. They take no cell, and visible text has neither. */
    private static final char OPEN = 1;

    private static final char CLOSE = 2;
    private static final Pattern NEW_WORD = Pattern.compile("[^ ]+");
    private static final Pattern FENCED = Pattern.compile(OPEN + "(.*?)" + CLOSE);

    private EditPreview() {}

    /** The edits are in order. If the result would be too long to read, there are no lines. */
    static List<String> lines(List<Edit> edits, ExcerptChooser source, TextStyle style, int width) {
        List<String> lines = new ArrayList<>();
        for (int next = 0; next < edits.size(); ) {
            int line = edits.get(next).range().line();
            int done = source.offset(line, 1);
            StringBuilder text = new StringBuilder();
            for (; next < edits.size() && edits.get(next).range().line() == line; next++) {
                Edit edit = edits.get(next);
                int start = source.offset(line, edit.range().column());
                if (start < done
                        || source.end(line) - done > LONGEST
                        || edit.text().length() > LONGEST) {
                    return List.of();
                }
                text.append(Cells.visible(source.between(done, start)));
                String[] inserted = edit.text().split("\r\n|\r|\n", -1);
                for (int i = 0; i < inserted.length; i++) {
                    text.append(i == 0 ? "" : "\n")
                            .append(NEW_WORD.matcher(Cells.visible(inserted[i])).replaceAll(OPEN + "$0" + CLOSE));
                }
                line = edit.range().endLine();
                done = source.offset(line, edit.range().endColumn());
            }
            lines.addAll((text + Cells.visible(source.between(done, source.end(line))))
                    .lines()
                    .filter(shown -> !shown.isBlank())
                    .flatMap(shown -> Cells.wrap(shown, width).stream())
                    .map(shown -> FENCED.matcher(shown).replaceAll(style.paint(Colour.GOOD, "$1")))
                    .toList());
        }
        return lines.size() > MOST_LINES ? List.of() : lines;
    }
}
