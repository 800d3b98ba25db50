package org.chiral.report.internal.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.chiral.Verdict;
import org.chiral.internal.driver.Analysis;
import org.chiral.internal.driver.Pass;
import org.chiral.internal.judge.Entry;
import org.chiral.internal.judge.Outcome;
import org.chiral.report.internal.derivation.DerivationStep.Mode;
import org.chiral.report.internal.derivation.DerivationStep.Piece;
import org.chiral.report.internal.derivation.ItemDerivation;
import org.chiral.report.internal.markup.MathText;
import org.chiral.report.internal.markup.PlainText;
import org.chiral.report.internal.markup.Prose;

/** The derivation of one item in one embedding's derived rules. A rule's conditions are leaves, after its premises. */
public record ItemProof(PlainText heading, Verdict verdict, ProofTree tree) {
    /** One for each embedding that has rules, for the last item of that name; none if there is no such item. */
    public static List<ItemProof> of(Analysis analysis, String item) {
        int index = ItemDerivation.index(analysis, item);
        List<ItemProof> proofs = new ArrayList<>();
        for (Pass pass : index < 0 ? List.<Pass>of() : analysis.passes()) {
            Entry entry = pass.entries().get(index);
            Outcome outcome = entry.outcome();
            if (outcome != null) {
                String title =
                        analysis.names().get(index) + ", " + pass.discipline().title();
                SurfaceDerivation.of(
                                pass.translate(entry),
                                outcome.findings(),
                                analysis.shownNames(outcome.checked().span()))
                        .ifPresent(root -> proofs.add(new Drawing().proof(title, outcome.verdict(), root)));
            }
        }
        return proofs;
    }

    /** Draws the first 2,000 steps. Past them, it draws only the steps that fail, each straight above the last one drawn. */
    private static final class Drawing {
        private int drawn;

        ItemProof proof(String title, Verdict verdict, SurfaceStep root) {
            ProofTree tree = tree(root);
            String cut = drawn > ItemDerivation.STEPS ? " (the first 2,000 steps, and those that fail)" : "";
            return new ItemProof(new PlainText(title + ": " + verdict.id() + cut), verdict, tree);
        }

        private ProofTree tree(SurfaceStep step) {
            drawn++;
            SurfaceStep.Shown shown = step.shown();
            List<ProofTree> above = new ArrayList<>();
            boolean cut = false;
            for (SurfaceStep premise : step.premises()) {
                if (drawn < ItemDerivation.STEPS) {
                    above.add(tree(premise));
                } else {
                    above.addAll(cut ? List.of() : List.of(leaf("…")));
                    cut = true;
                    drawn++;
                    failing(premise, above);
                }
            }
            shown.conditions().forEach(condition -> above.add(leaf(condition)));
            return new ProofTree(
                    Optional.of(new PlainText(step.rule())),
                    above,
                    shown.judgement(),
                    shown.supplied().map(MathText::new),
                    step.failure().map(Prose::new));
        }

        private void failing(SurfaceStep step, List<ProofTree> above) {
            if (step.failure().isPresent()) {
                above.add(tree(step));
            } else {
                step.premises().forEach(premise -> failing(premise, above));
            }
        }

        private static ProofTree leaf(String text) {
            return ProofTree.leaf(List.of(new Piece(text, Mode.PLAIN)));
        }
    }
}
