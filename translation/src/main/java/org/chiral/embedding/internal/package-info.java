/** An embedding as data: its equations, and the translator that applies them. */
@NullMarked
package org.chiral.embedding.internal;

import org.jspecify.annotations.NullMarked;
