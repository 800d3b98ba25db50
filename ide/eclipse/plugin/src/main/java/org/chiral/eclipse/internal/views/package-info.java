/** The Compare, Derivation, Run and References views. */
@NullMarked
package org.chiral.eclipse.internal.views;

import org.jspecify.annotations.NullMarked;
