/** Turns core commands into residual code, a block at a time, as a run reaches them. */
@NullMarked
package org.chiral.semantics.internal.specialise;

import org.jspecify.annotations.NullMarked;
