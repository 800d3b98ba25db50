/** The three languages' editor layer: the content-assist parsers and their set-ups. */
@NullMarked
package org.chiral.dsl.ide;

import org.jspecify.annotations.NullMarked;
