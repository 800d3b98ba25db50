/** Prints core types and terms as {@code .sysl} text. */
@NullMarked
package org.chiral.core.internal.print;

import org.jspecify.annotations.NullMarked;
