package org.chiral.report.internal.rules;

import java.util.List;
import java.util.Optional;
import org.chiral.report.internal.derivation.DerivationStep.Piece;
import org.chiral.report.internal.markup.MathText;
import org.chiral.report.internal.markup.PlainText;
import org.chiral.report.internal.markup.Prose;

/**
 * A judgement under its premises. A rule is one whose premises are all leaves.
 *
 * @param rule absent for a leaf, which has no bar above it
 * @param side what the program supplies
 * @param failure why a derivation stops here
 */
public record ProofTree(
        Optional<PlainText> rule,
        List<ProofTree> premises,
        List<Piece> judgement,
        Optional<MathText> side,
        Optional<Prose> failure) {
    static ProofTree leaf(List<Piece> judgement) {
        return new ProofTree(Optional.empty(), List.of(), judgement, Optional.empty(), Optional.empty());
    }
}
