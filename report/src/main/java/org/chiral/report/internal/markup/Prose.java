package org.chiral.report.internal.markup;

/** Running text, which may break across lines. What stands between backticks is a {@link MathText}. */
public record Prose(String value) {}
