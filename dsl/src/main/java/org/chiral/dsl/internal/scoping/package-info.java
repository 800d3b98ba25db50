/** Which names are visible where, and the linker that follows from it. */
@NullMarked
package org.chiral.dsl.internal.scoping;

import org.jspecify.annotations.NullMarked;
