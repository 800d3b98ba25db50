/** The formatter of the three languages. It changes only the white space between tokens. */
@NullMarked
package org.chiral.dsl.internal.formatting;

import org.jspecify.annotations.NullMarked;
