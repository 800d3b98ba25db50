package org.chiral.semantics;

import org.chiral.Source;
import org.chiral.Target;
import org.chiral.embedding.Embedding;

/**
 * A program on which an embedding breaks a property.
 *
 * @param nodes the number of terms in the program
 * @param origin the file, or the seed that generates the program before shrinking
 */
public record Counterexample(
        Embedding embedding,
        Target target,
        Property property,
        String detail,
        Source program,
        int nodes,
        String origin) {}
