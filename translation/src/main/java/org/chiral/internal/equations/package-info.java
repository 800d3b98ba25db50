/** Reads {@code .emb} files, and checks each equation once for all programs. */
@NullMarked
package org.chiral.internal.equations;

import org.jspecify.annotations.NullMarked;
