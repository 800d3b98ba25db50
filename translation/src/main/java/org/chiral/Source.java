package org.chiral;

/** A program's text, and the name that reports give it. */
public record Source(String name, Language language, String text) {}
