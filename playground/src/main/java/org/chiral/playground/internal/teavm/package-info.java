/** Extensions of the TeaVM compiler. They run in the build, and `META-INF/services` names them. */
@NullMarked
package org.chiral.playground.internal.teavm;

import org.jspecify.annotations.NullMarked;
