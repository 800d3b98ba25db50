/** Turns the blocks that run most into Java classes. Everything runs without this package, only more slowly. */
@NullMarked
package org.chiral.semantics.internal.bytecode;

import org.jspecify.annotations.NullMarked;
