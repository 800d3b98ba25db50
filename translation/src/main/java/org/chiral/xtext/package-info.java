/** Chiral's languages for programs that work with Xtext resources and EMF models themselves. */
@NullMarked
package org.chiral.xtext;

import org.jspecify.annotations.NullMarked;
