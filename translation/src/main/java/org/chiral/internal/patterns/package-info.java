/** Constructors, fields and patterns: what their names mean, and the order in which a match tests its scrutinee. */
@NullMarked
package org.chiral.internal.patterns;

import org.jspecify.annotations.NullMarked;
