package org.chiral.dsl.internal.formatting;

/** New white space for a stretch of a text, in UTF-16 offsets. */
public record Replacement(int start, int end, String text) {}
