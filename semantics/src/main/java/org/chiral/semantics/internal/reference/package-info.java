/** What the surface languages mean, said directly. It shares no logic with the embeddings, and is used only to test them. */
@NullMarked
package org.chiral.semantics.internal.reference;

import org.jspecify.annotations.NullMarked;
