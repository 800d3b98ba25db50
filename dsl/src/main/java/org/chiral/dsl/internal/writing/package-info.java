/** From an EMF model to a text that reads back as that model. */
@NullMarked
package org.chiral.dsl.internal.writing;

import org.jspecify.annotations.NullMarked;
