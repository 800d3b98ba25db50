package org.chiral.ide.internal.api;

import java.util.Optional;

/**
 * The name in an {@code embedding} line of a program, or in an {@code extends} line.
 *
 * @param builtIn the equations of a built-in embedding; empty for a file in the {@link EmbeddingFolder}
 */
public record NamedEmbedding(Extent extent, String name, Optional<String> builtIn) {}
