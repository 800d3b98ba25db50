/** Counts, over all small closed terms, what each discipline accepts and how many annotations it needs. */
@NullMarked
package org.chiral.semantics.internal.census;

import org.jspecify.annotations.NullMarked;
