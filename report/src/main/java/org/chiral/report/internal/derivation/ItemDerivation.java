package org.chiral.report.internal.derivation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.chiral.Verdict;
import org.chiral.core.internal.print.Notation;
import org.chiral.internal.driver.Analysis;
import org.chiral.internal.driver.Entry;
import org.chiral.internal.driver.Pass;
import org.chiral.internal.embed.Translation;
import org.chiral.internal.sysl.SyslFile;

/** The derivation of one item under one discipline. */
public record ItemDerivation(String title, Verdict verdict, DerivationStep root) {
    static final int STEPS = 2_000;

    /** A step, and how far it is from the root. */
    public record Row(DerivationStep step, int depth) {}

    /** One for each embedding, for the last item of that name; none if there is no such item. */
    public static List<ItemDerivation> of(Analysis analysis, String item, Notation notation) {
        int index = analysis.names()
                .lastIndexOf(
                        item.replaceFirst("^eval-?(\\d+)$", analysis.names().contains(item) ? "$0" : "eval $1"));
        List<ItemDerivation> explanations = new ArrayList<>();
        for (Pass pass : index < 0 ? List.<Pass>of() : analysis.passes()) {
            Entry entry = pass.entries().get(index);
            if (entry.outcome() != null) {
                Translation translation = pass.translate(entry);
                String title =
                        analysis.names().get(index) + ", " + pass.discipline().title();
                explanations.add(new ItemDerivation(
                        title,
                        entry.outcome().verdict(),
                        DerivationStep.of(
                                translation.judgement(),
                                translation.scoping(),
                                entry.outcome().findings(),
                                notation)));
            }
        }
        return explanations;
    }

    public static List<ItemDerivation> of(SyslFile file, String item, Notation notation) {
        return file.judgements().stream()
                .filter(checked -> checked.name().equals(item))
                .reduce((earlier, later) -> later)
                .map(checked -> new ItemDerivation(
                        item,
                        checked.verdict(),
                        DerivationStep.of(checked.judgement(), checked.scoping(), checked.findings(), notation)))
                .stream()
                .toList();
    }

    /** The first 2,000 steps, each before its premises. */
    public List<Row> rows() {
        List<Row> rows = new ArrayList<>();
        Deque<Row> pending = new ArrayDeque<>(List.of(new Row(root, 0)));
        while (!pending.isEmpty() && rows.size() < STEPS) {
            Row row = pending.pop();
            rows.add(row);
            for (int i = row.step.premises().size() - 1; i >= 0; i--) {
                pending.push(new Row(row.step.premises().get(i), row.depth + 1));
            }
        }
        return rows;
    }

    public String heading() {
        return title + ": " + verdict.id() + (rows().size() == STEPS ? " (the first 2,000 steps)" : "");
    }
}
