package org.chiral.report.internal.markup;

/** A surface term, a type or a part of a judgement. It is escaped as {@link PlainText} is, and LaTeX sets it as a formula. */
public record MathText(String value) {}
