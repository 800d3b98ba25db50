/** Operations on surface types. None of them unfolds a shared graph, and none decides a verdict. */
@NullMarked
package org.chiral.internal.types;

import org.jspecify.annotations.NullMarked;
