/** Embeddings of the surface languages into the core: the {@link org.chiral.embedding.Embedding} interface, and two. */
@NullMarked
package org.chiral.embedding;

import org.jspecify.annotations.NullMarked;
