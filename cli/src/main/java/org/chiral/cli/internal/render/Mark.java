package org.chiral.cli.internal.render;

import org.chiral.Range;

/** A range to underline, and the words to put beside it. */
record Mark(Range range, char stroke, Ink ink, String label) {}
