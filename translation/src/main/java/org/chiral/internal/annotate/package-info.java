/** Writes inferred annotations into a program's text, as edits that leave the rest of it alone. */
@NullMarked
package org.chiral.internal.annotate;

import org.jspecify.annotations.NullMarked;
