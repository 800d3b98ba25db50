/** Derives the typing rule of each equation, as data. */
@NullMarked
package org.chiral.internal.rules;

import org.jspecify.annotations.NullMarked;
