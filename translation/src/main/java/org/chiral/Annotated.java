package org.chiral;

/**
 * A program with the annotations that it lacked.
 *
 * @param source the new text; an item that is rejected even with inference is as it was
 * @param report the old text, checked with inference. If it is accepted, the new one is accepted without
 */
public record Annotated(Source source, Report report) {}
