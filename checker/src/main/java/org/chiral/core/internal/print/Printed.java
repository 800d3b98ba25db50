package org.chiral.core.internal.print;

import java.util.List;
import org.chiral.core.Node;

/** A printed term, and where each of its nodes lies in the text, outermost first. */
public record Printed(String text, List<Stretch> stretches) {
    /** In UTF-16 units, the end exclusive. */
    public record Stretch(int start, int end, Node node) {}
}
