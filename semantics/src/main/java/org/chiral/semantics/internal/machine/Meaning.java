package org.chiral.semantics.internal.machine;

/** What a name stands for: a name in Σ for a value, and a name in X for a consumer. */
public sealed interface Meaning permits Value, Consumer {}
