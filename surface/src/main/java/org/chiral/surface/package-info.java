/** The surface tree: a {@code .lam} or {@code .llam} program as written, with its local names linked. */
@NullMarked
package org.chiral.surface;

import org.jspecify.annotations.NullMarked;
