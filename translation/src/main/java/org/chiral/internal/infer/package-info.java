/** Inference, which proposes annotations by unification and leaves every verdict to a discipline. */
@NullMarked
package org.chiral.internal.infer;

import org.jspecify.annotations.NullMarked;
