package org.chiral.internal.infer;

import org.chiral.surface.SurfaceType;

/** A type, and the type variables that are in scope where it is needed. */
record ScopedType(SurfaceType type, BoundVariables scope) {}
