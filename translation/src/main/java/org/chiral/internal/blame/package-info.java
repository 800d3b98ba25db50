/** Says what the core checker found, in the surface program's own terms, names and types. */
@NullMarked
package org.chiral.internal.blame;

import org.jspecify.annotations.NullMarked;
