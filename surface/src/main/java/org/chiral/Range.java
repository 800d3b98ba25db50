package org.chiral;

/** A stretch of a file. Lines and columns count from 1, columns in code points, and the end is exclusive. */
public record Range(int line, int column, int endLine, int endColumn) {}
