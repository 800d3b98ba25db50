package org.chiral.ide.internal.api;

import java.util.List;

/** The answer to a rename or a format. */
public sealed interface Rewrite {
    /** The edits to make; none if the text is as it should be. */
    record Edits(List<Edit> edits) implements Rewrite {}

    /** Why the text is left alone, in a sentence. */
    record Refused(String reason) implements Rewrite {}
}
