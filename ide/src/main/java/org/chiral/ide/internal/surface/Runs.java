package org.chiral.ide.internal.surface;

import java.util.ArrayList;
import java.util.List;
import org.chiral.core.internal.print.Notation;
import org.chiral.ide.internal.api.DerivationTree;
import org.chiral.ide.internal.api.Evaluation;
import org.chiral.ide.internal.program.CoreViews;
import org.chiral.internal.driver.Analysis;
import org.chiral.internal.driver.Linker;
import org.chiral.internal.embed.Translation;
import org.chiral.report.internal.derivation.DerivationStep;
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
                    return CoreViews.derivation(
                            name,
                            judged.title(),
                            DerivationStep.of(
                                    translation.judgement(),
                                    translation.scoping(),
                                    judged.outcome().findings(),
                                    Notation.PAPER),
                            checked.placement());
                })
                .toList();
    }

    static List<Evaluation> evaluations(CheckedFile checked) {
        Analysis analysis = checked.both();
        List<String> names = analysis.names();
        List<Runner> runners = analysis.passes().stream()
                .map(pass -> new Runner(new Linker(pass), Runner.FUEL))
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
