/** An environment machine for the core. Its one rule is call-by-value at positive types, and call-by-name at negative ones. */
@NullMarked
package org.chiral.semantics.internal.machine;

import org.jspecify.annotations.NullMarked;
