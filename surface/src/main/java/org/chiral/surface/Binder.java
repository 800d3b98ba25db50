package org.chiral.surface;

import org.jspecify.annotations.Nullable;

/** {@code x} or {@code (x : T)}. The span takes in the annotation, and the brackets if there are any. */
public record Binder(Span span, Symbol symbol, @Nullable TypeExpr annotation) {}
