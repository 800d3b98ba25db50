/** The editor services of {@code .emb} files. */
@NullMarked
package org.chiral.ide.internal.equations;

import org.jspecify.annotations.NullMarked;
