package org.chiral.ide.internal.surface;

import java.util.ArrayList;
import java.util.List;
import org.chiral.core.internal.print.Notation;
import org.chiral.ide.internal.api.DerivationTree;
import org.chiral.ide.internal.api.Evaluation;
import org.chiral.ide.internal.program.CoreViews;
import org.chiral.internal.Finding;
import org.chiral.internal.driver.Analysis;
import org.chiral.internal.driver.Linker;
import org.chiral.internal.embed.Translation;
import org.chiral.internal.types.ShownNames;
import org.chiral.report.internal.derivation.DerivationStep;
import org.chiral.report.internal.rules.SurfaceDerivation;
import org.chiral.semantics.internal.run.Runner;
import org.chiral.surface.Item;

/** What the core makes of a file under both embeddings: an item's derivations, and each {@code eval}'s runs. */
final class Runs {
    private Runs() {}

    static List<DerivationTree> derivations(CheckedFile checked, int item) {
        String name = checked.both().names().get(item);
        return CheckedFile.judged(checked.both(), item).stream()
                .map(judged -> {
                    Translation translation = judged.pass().translate(judged.entry());
                    List<Finding> findings = judged.outcome().findings();
                    ShownNames names =
                            checked.both().shownNames(judged.outcome().checked().span());
                    // A plug-in has no rules of its own.
                    return SurfaceDerivation.of(translation, findings, names)
                            .map(root -> CoreViews.derivation(name, judged.title(), root, checked.placement()))
                            .orElseGet(() -> CoreViews.derivation(
                                    name,
                                    judged.title(),
                                    DerivationStep.of(
                                            translation.judgement(), translation.scoping(), findings, Notation.PAPER),
                                    checked.placement()));
                })
                .toList();
    }

    static List<Evaluation> evaluations(CheckedFile checked, long fuel) {
        Analysis analysis = checked.both();
        List<String> names = analysis.names();
        List<Runner> runners = analysis.passes().stream()
                .map(pass -> new Runner(new Linker(pass), fuel))
                .toList();
        List<Evaluation> evaluations = new ArrayList<>();
        for (int item = 0; item < names.size(); item++) {
            if (checked.document().items().get(item) instanceof Item.Eval) {
                List<Evaluation.Outcome> outcomes = CheckedFile.judged(analysis, item).stream()
                        .map(judged -> CoreViews.outcome(
                                judged.title(),
                                runners.get(analysis.passes().indexOf(judged.pass()))
                                        .run(judged.entry(), Runner.Tracer.NONE)))
                        .toList();
                evaluations.add(
                        new Evaluation(names.get(item), checked.placement().extentOf(item), outcomes));
            }
        }
        return evaluations;
    }
}
