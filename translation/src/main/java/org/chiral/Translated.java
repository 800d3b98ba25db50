package org.chiral;

/**
 * A surface program in the core.
 *
 * @param core a {@code .sysl} file, with a judgement for each accepted item, and the rejected ones in comments
 * @param report the surface program's report
 */
public record Translated(Source core, Report report) {}
