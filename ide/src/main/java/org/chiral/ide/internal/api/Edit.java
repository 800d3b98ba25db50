package org.chiral.ide.internal.api;

/** Replaces an extent by a text. Edits in one list are disjoint, in order, and all refer to the same version. */
public record Edit(Extent extent, String text) {}
