package org.chiral.ide.internal.program;

import java.util.List;
import java.util.Optional;
import org.chiral.ide.internal.api.Comparison;
import org.chiral.ide.internal.api.DerivationTree;
import org.chiral.ide.internal.api.Evaluation;
import org.chiral.ide.internal.api.Extent;
import org.chiral.ide.internal.api.Fix;
import org.chiral.ide.internal.api.Hint;
import org.chiral.ide.internal.api.Hover;
import org.chiral.ide.internal.api.OutlineItem;
import org.chiral.ide.internal.api.Problem;
import org.chiral.ide.internal.api.Snapshot;

/** The questions of a {@link Snapshot} that need the checker. They are asked one at a time, on a deep stack. */
public interface Program {
    List<Problem> problems();

    List<Fix> fixes(Extent extent);

    List<Fix> fileFixes();

    Optional<Hover> hover(int offset);

    List<Hint> hints(Extent extent);

    /** The type of the item at an offset; empty if none is known. */
    String typeAt(int offset);

    List<OutlineItem> outline();

    Optional<Comparison> compare(int offset, List<String> embeddings);

    List<DerivationTree> derivations(int offset);

    List<Evaluation> run(long fuel);
}
