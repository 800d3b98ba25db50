package org.chiral.internal.driver;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.chiral.Diagnostic;
import org.chiral.Discipline;
import org.chiral.Range;
import org.chiral.Result;
import org.chiral.Source;
import org.chiral.Verdict;
import org.chiral.core.internal.DeepStack;
import org.chiral.embedding.Embedding;
import org.chiral.internal.infer.AdvisingJudge;
import org.chiral.internal.judge.Entry;
import org.chiral.internal.judge.Outcome;
import org.chiral.internal.read.Document;
import org.chiral.internal.scope.Environment;
import org.chiral.surface.Item;

/**
 * What each discipline would have you write: for an item that needs annotations, the few edits that supply them all.
 * The fixes of its diagnostics are each for one site, and cannot be applied together. Nothing is done until it is asked.
 */
public final class Remedies {
    private final Disciplines disciplines;
    private final Settings settings;
    private final Source source;
    private final Driver driver = new Driver();
    private final Map<String, Map<Range, List<Diagnostic.Edit>>> known = new HashMap<>();

    /** For the results that these settings give for this source. */
    public Remedies(Disciplines disciplines, Settings settings, Source source) {
        this.disciplines = disciplines;
        this.settings = settings;
        this.source = source;
    }

    /** In the order of the text; none unless the verdict is {@code needs-annotation} and inference finds the types. */
    public List<Diagnostic.Edit> of(Result result) {
        return result.verdict() != Verdict.NEEDS_ANNOTATION || settings.infer()
                ? List.of()
                : known.computeIfAbsent(result.discipline(), name -> DeepStack.call(() -> under(name)))
                        .getOrDefault(result.range(), List.of());
    }

    private Map<Range, List<Diagnostic.Edit>> under(String name) {
        Discipline discipline = disciplines.named(name);
        Document<Item> document = driver.read(source);
        Map<Range, List<Diagnostic.Edit>> remedies = new HashMap<>();
        Environment scope = new Environment();
        for (Entry entry : driver.analyse(document, List.of(discipline), settings)
                .passes()
                .get(0)
                .entries()) {
            Outcome outcome = entry.outcome();
            if (outcome != null
                    && outcome.verdict() == Verdict.NEEDS_ANNOTATION
                    && outcome.findings().stream()
                            .noneMatch(finding -> finding.fix().isEmpty())) {
                remedies.put(
                        document.range(entry.item().span()),
                        AdvisingJudge.remedy(
                                        outcome,
                                        entry.dependencies().over(scope),
                                        source.language(),
                                        discipline instanceof Embedding)
                                .stream()
                                .sorted(Comparator.comparingInt(edit -> document.offset(edit.span())))
                                .map(edit -> new Diagnostic.Edit(document.range(edit.span()), edit.text()))
                                .toList());
            }
            entry.addTo(scope);
        }
        return remedies;
    }
}
