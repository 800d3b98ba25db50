package org.chiral.ide.internal.api;

import java.util.List;

/** What is known of the term under the pointer: a section for each discipline. */
public record Hover(Extent extent, List<Section> sections) {
    /**
     * Plain text, never markup.
     *
     * @param heading such as {@code by value, checked}
     * @param code the type, then the core translation, to be shown in a fixed-width font; may be empty
     */
    public record Section(String heading, String code) {}
}
