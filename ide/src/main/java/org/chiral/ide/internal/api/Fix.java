package org.chiral.ide.internal.api;

import java.util.List;

/** A quick fix. */
public record Fix(String title, List<Edit> edits) {}
