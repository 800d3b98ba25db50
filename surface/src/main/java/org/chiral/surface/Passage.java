package org.chiral.surface;

/** The text of one item. Spans count from its start, so an edit elsewhere in the file leaves the item's tree valid. */
public final class Passage {
    private final String text;

    public Passage(String text) {
        this.text = text;
    }

    public String text() {
        return text;
    }
}
