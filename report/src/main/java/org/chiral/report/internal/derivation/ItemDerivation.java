package org.chiral.report.internal.derivation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.chiral.Verdict;
import org.chiral.core.internal.print.Notation;
import org.chiral.internal.driver.Analysis;
import org.chiral.internal.driver.Pass;
import org.chiral.internal.embed.Translation;
import org.chiral.internal.judge.Entry;
import org.chiral.internal.sysl.SyslFile;
import org.chiral.report.internal.markup.PlainText;

/** The derivation of one item under one discipline. */
public record ItemDerivation(PlainText heading, Verdict verdict, List<ProofLine> lines) {
    public static final int STEPS = 2_000;

    /** A step, and how far it is from the root. */
    private record Row(DerivationStep step, int depth) {}

    /** One for each embedding, for the last item of that name; none if there is no such item. */
    public static List<ItemDerivation> of(Analysis analysis, String item, Notation notation) {
        int index = index(analysis, item);
        List<ItemDerivation> derivations = new ArrayList<>();
        for (Pass pass : index < 0 ? List.<Pass>of() : analysis.passes()) {
            Entry entry = pass.entries().get(index);
            if (entry.outcome() != null) {
                Translation translation = pass.translate(entry);
                String title =
                        analysis.names().get(index) + ", " + pass.discipline().title();
                derivations.add(of(
                        title,
                        entry.outcome().verdict(),
                        DerivationStep.of(
                                translation.judgement(),
                                translation.scoping(),
                                entry.outcome().findings(),
                                notation)));
            }
        }
        return derivations;
    }

    /** The last item of a name, where {@code eval1} stands for {@code eval 1}; -1 if there is none. */
    public static int index(Analysis analysis, String item) {
        List<String> names = analysis.names();
        return names.lastIndexOf(item.replaceFirst("^eval-?(\\d+)$", names.contains(item) ? "$0" : "eval $1"));
    }

    public static List<ItemDerivation> of(SyslFile file, String item, Notation notation) {
        return file.judgements().stream()
                .filter(checked -> checked.name().equals(item))
                .reduce((earlier, later) -> later)
                .map(checked -> of(
                        item,
                        checked.verdict(),
                        DerivationStep.of(checked.judgement(), checked.scoping(), checked.findings(), notation)))
                .stream()
                .toList();
    }

    /** Keeps the first 2,000 steps. */
    private static ItemDerivation of(String title, Verdict verdict, DerivationStep root) {
        List<Row> rows = new ArrayList<>();
        Map<DerivationStep, Integer> numbers = new HashMap<>();
        Deque<Row> pending = new ArrayDeque<>(List.of(new Row(root, 0)));
        while (!pending.isEmpty() && rows.size() < STEPS) {
            Row row = pending.pop();
            rows.add(row);
            numbers.put(row.step, rows.size());
            for (int i = row.step.premises().size() - 1; i >= 0; i--) {
                pending.push(new Row(row.step.premises().get(i), row.depth + 1));
            }
        }
        String heading = title + ": " + verdict.id() + (rows.size() == STEPS ? " (the first 2,000 steps)" : "");
        List<ProofLine> lines =
                rows.stream().map(row -> line(row.step, row.depth, numbers)).toList();
        return new ItemDerivation(new PlainText(heading), verdict, lines);
    }

    private static ProofLine line(DerivationStep step, int depth, Map<DerivationStep, Integer> numbers) {
        return new ProofLine(
                depth,
                new PlainText(step.rule()),
                step.judgement(),
                step.premises().stream()
                        .map(numbers::get)
                        .map(Optional::ofNullable)
                        .toList(),
                step.conditions().stream().map(PlainText::new).toList(),
                step.failure().map(failure -> new PlainText("stops here: " + failure)));
    }
}
