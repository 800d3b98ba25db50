/** Definitions, references and renaming, for all three languages, from the links in their EMF models. */
@NullMarked
package org.chiral.ide.internal.names;

import org.jspecify.annotations.NullMarked;
