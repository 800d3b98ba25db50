package org.chiral.report.internal.text;

import java.util.List;

/**
 * One line of source as it is shown: all of it, or a window on a long one.
 *
 * @param underlines in the order of the marks that they come from
 */
record Excerpt(int line, String text, List<Underline> underlines) {
    /**
     * The part of a mark that lies under an excerpt, in cells from 0.
     *
     * @param last whether the mark ends here, and so has its label here
     */
    record Underline(SourceMark mark, int start, int end, boolean last) {
        String label() {
            return last ? mark.label() : "";
        }
    }
}
