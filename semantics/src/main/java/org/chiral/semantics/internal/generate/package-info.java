/** Seeded random programs, and edits that damage or shrink them. */
@NullMarked
package org.chiral.semantics.internal.generate;

import org.jspecify.annotations.NullMarked;
