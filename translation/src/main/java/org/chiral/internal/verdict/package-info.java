/** From findings to a verdict, for items of every language. */
@NullMarked
package org.chiral.internal.verdict;

import org.jspecify.annotations.NullMarked;
