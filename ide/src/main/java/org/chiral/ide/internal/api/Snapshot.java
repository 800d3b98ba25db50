package org.chiral.ide.internal.api;

import java.util.List;
import java.util.Optional;

/**
 * The services on one version of a file. Any thread may ask, whatever its stack, and about any text and any offset from
 * 0 to the text's length. A cancelled question throws {@link java.util.concurrent.CancellationException}.
 */
public interface Snapshot {
    String text();

    /** The coloured tokens, in order and disjoint. This only lexes. */
    List<Token> tokens();

    List<Problem> problems(Cancellation cancellation);

    /** The fixes for the problems that touch an extent, the one that mends a whole item first, then the most specific. */
    List<Fix> fixes(Extent extent, Cancellation cancellation);

    /** The fixes that belong to no one problem: annotate the file for an embedding, set its embedding. */
    List<Fix> fileFixes(Cancellation cancellation);

    Optional<Hover> hover(int offset, Cancellation cancellation);

    /** The hints within an extent, in order. */
    List<Hint> hints(Extent extent, Cancellation cancellation);

    /** What may be written at an offset, filtered by the word or the {@code \name} before it. */
    List<Completion> completions(int offset, Cancellation cancellation);

    List<OutlineItem> outline(Cancellation cancellation);

    /** The binder of the name at an offset. */
    Optional<Extent> definition(int offset, Cancellation cancellation);

    /** The embedding whose name is at an offset, if there is one of that name. */
    Optional<NamedEmbedding> embeddingAt(int offset);

    /** The binder and every use of the name at an offset, in order; empty if no name is there. */
    List<Extent> references(int offset, Cancellation cancellation);

    Rewrite rename(int offset, String newName, Cancellation cancellation);

    Rewrite format(Cancellation cancellation);

    /** What some embeddings, by name, make of the item at an offset. With none, or an unknown one, it is as below. */
    Optional<Comparison> compare(int offset, List<String> embeddings, Cancellation cancellation);

    /** By value and by name; or the file's own equations, and the built-in embedding that evaluates most like them. */
    default Optional<Comparison> compare(int offset, Cancellation cancellation) {
        return compare(offset, List.of(), cancellation);
    }

    /** The derivations of the item at an offset, one for each discipline; empty between items. */
    List<DerivationTree> derivations(int offset, Cancellation cancellation);

    /** Runs each {@code eval}, or each closed command of a {@code .sysl} file. */
    List<Evaluation> run(Cancellation cancellation);

    /** As above, with so many steps for each run. */
    List<Evaluation> run(long fuel, Cancellation cancellation);
}
