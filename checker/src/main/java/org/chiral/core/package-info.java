/** Polarised System L and System LNL: types, terms, and the bicontextual {@link org.chiral.core.Checker}. */
@NullMarked
package org.chiral.core;

import org.jspecify.annotations.NullMarked;
