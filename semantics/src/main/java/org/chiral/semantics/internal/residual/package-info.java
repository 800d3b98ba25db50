/** What is left of a core term once all that can be done ahead has been done, and the loop that runs it. */
@NullMarked
package org.chiral.semantics.internal.residual;

import org.jspecify.annotations.NullMarked;
