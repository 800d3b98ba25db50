/** Writes a translation out, as a {@code .sysl} file or as XMI. */
@NullMarked
package org.chiral.internal.export;

import org.jspecify.annotations.NullMarked;
