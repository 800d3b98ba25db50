/** From bytes to text, and from text to one tree for each item. */
@NullMarked
package org.chiral.internal.read;

import org.jspecify.annotations.NullMarked;
