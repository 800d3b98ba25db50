package org.chiral.report.internal.text;

import org.chiral.Range;

/** A range to underline, and the words to put beside it. */
record SourceMark(Range range, char stroke, Colour colour, String label) {}
