package org.chiral.core;

/** Where a node came from. The checker hands origins back in its errors, and they never change a verdict. */
public interface Origin {
    /** The origin of a node that no text stands behind. */
    Origin NONE = () -> 0;

    /** The position in the text. Of two uses that conflict, the later one is blamed. */
    int offset();

    /** Whether the node only passes a value along. Blame then stays with the nearest node around it that does more. */
    default boolean isPlumbing() {
        return false;
    }
}
