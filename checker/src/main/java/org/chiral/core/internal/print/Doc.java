package org.chiral.core.internal.print;

import java.util.List;
import org.chiral.core.Node;

/** A document in Wadler's algebra: text with places where a line may break. */
sealed interface Doc {
    /** A space if its group fits on the line, and otherwise a new line. */
    Doc LINE = new Line();

    /** The length on one line. */
    long width();

    record Text(String text) implements Doc {
        @Override
        public long width() {
            return text.length();
        }
    }

    record Line() implements Doc {
        @Override
        public long width() {
            return 1;
        }
    }

    record Sequence(List<Doc> parts, long width) implements Doc {}

    record Indented(Doc body, long width) implements Doc {}

    /** The text of one node. Its own lines break together. */
    record Group(Node node, Doc body, long width) implements Doc {}

    static Doc text(String text) {
        return new Text(text);
    }

    static Doc of(Doc... parts) {
        long width = 0;
        for (Doc part : parts) {
            width += part.width();
        }
        return new Sequence(List.of(parts), width);
    }

    static Doc indented(Doc... parts) {
        Doc body = of(parts);
        return new Indented(body, body.width());
    }
}
