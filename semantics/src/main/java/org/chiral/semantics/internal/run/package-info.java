/** Runs checked programs on the machine, and reads their values in the surface's notation. */
@NullMarked
package org.chiral.semantics.internal.run;

import org.jspecify.annotations.NullMarked;
