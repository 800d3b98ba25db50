/** Shows the derivation that the checker recorded, and the translations of a file, as text, LaTeX and HTML. */
@NullMarked
package org.chiral.internal.explain;

import org.jspecify.annotations.NullMarked;
