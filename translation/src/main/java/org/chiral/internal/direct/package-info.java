/** The paper's own λ-disciplines, which check the surface tree directly. */
@NullMarked
package org.chiral.internal.direct;

import org.jspecify.annotations.NullMarked;
