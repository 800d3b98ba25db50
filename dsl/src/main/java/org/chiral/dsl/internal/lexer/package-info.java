/** The one lexer under all the generated parsers. */
@NullMarked
package org.chiral.dsl.internal.lexer;

import org.jspecify.annotations.NullMarked;
