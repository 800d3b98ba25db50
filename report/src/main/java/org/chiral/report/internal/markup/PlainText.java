package org.chiral.report.internal.markup;

/** Text that is escaped wherever a template puts it. Templates are given no strings, so they have no other text. */
public record PlainText(String value) {}
