package org.chiral.internal.infer;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.chiral.Chiral;
import org.chiral.Diagnostic;
import org.chiral.Discipline;
import org.chiral.Range;
import org.chiral.Result;
import org.chiral.Source;
import org.chiral.Verdict;
import org.chiral.core.internal.DeepStack;
import org.chiral.embedding.Embedding;
import org.chiral.internal.Finding;
import org.chiral.internal.annotate.Fixes;
import org.chiral.internal.driver.Disciplines;
import org.chiral.internal.driver.Driver;
import org.chiral.internal.driver.Entry;
import org.chiral.internal.driver.Outcome;
import org.chiral.internal.driver.Settings;
import org.chiral.internal.read.Document;
import org.chiral.internal.scope.Environment;
import org.chiral.internal.scope.Scope;
import org.chiral.internal.sites.Elaboration;
import org.chiral.internal.sites.MarkedSite;
import org.chiral.surface.Item;
import org.chiral.surface.SurfaceType;

/**
 * What each discipline would have you write: for an item that needs annotations, the few edits that supply them all.
 * The fixes of its diagnostics are each for one site, and cannot be applied together. Nothing is done until it is asked.
 */
public final class Remedies {
    private final Chiral chiral;
    private final Source source;
    private final Driver driver = new Driver();
    private final Map<String, Map<Range, List<Diagnostic.Edit>>> known = new HashMap<>();

    /** For the results that this driver gives for this source. */
    public Remedies(Chiral chiral, Source source) {
        this.chiral = chiral;
        this.source = source;
    }

    /** In the order of the text; none unless the verdict is {@code needs-annotation} and inference finds the types. */
    public List<Diagnostic.Edit> of(Result result) {
        return result.verdict() != Verdict.NEEDS_ANNOTATION || chiral.infers()
                ? List.of()
                : known.computeIfAbsent(result.discipline(), name -> DeepStack.call(() -> under(name)))
                        .getOrDefault(result.range(), List.of());
    }

    private Map<Range, List<Diagnostic.Edit>> under(String name) {
        Discipline discipline = Disciplines.of(chiral).named(name);
        Document<Item> document = driver.read(source);
        Map<Range, List<Diagnostic.Edit>> remedies = new HashMap<>();
        Environment scope = new Environment();
        for (Entry entry : driver.analyse(document, List.of(discipline), Settings.of(chiral))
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
                        edits(outcome, scope, discipline instanceof Embedding).stream()
                                .sorted(Comparator.comparingInt(edit -> document.offset(edit.span())))
                                .map(edit -> new Diagnostic.Edit(document.range(edit.span()), edit.text()))
                                .toList());
            }
            Optional.ofNullable(entry.value()).ifPresent(scope::define);
            Optional.ofNullable(entry.type()).ifPresent(scope::define);
        }
        return remedies;
    }

    private List<Finding.Edit> edits(Outcome outcome, Scope scope, boolean carries) {
        Item.WithBody item = outcome.checked();
        Solution solution = Solution.asWritten(new Elaboration(item, scope, source.language()), scope);
        List<MarkedSite> missing = InferringJudge.missing(outcome, solution);
        Map<String, SurfaceType> open = new LinkedHashMap<>();
        for (MarkedSite site : missing) {
            if (site.subject() instanceof MarkedSite.OfOpenVariable of) {
                open.put(of.use().name(), solution.ofOpen(of.use()).type());
            }
        }
        // Where a constraint failed, only the annotations at the sites are known to be accepted.
        AnnotationPlan plan = carries && solution.failure().isEmpty()
                ? AnnotationSharing.plan(solution, item, missing)
                : AnnotationPlan.atSites(solution, missing);
        return new Fixes(plan.fill(item), scope, source.language()).all(open);
    }
}
