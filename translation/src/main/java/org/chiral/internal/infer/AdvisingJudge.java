package org.chiral.internal.infer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.chiral.Code;
import org.chiral.Language;
import org.chiral.Verdict;
import org.chiral.internal.Finding;
import org.chiral.internal.annotate.Fixes;
import org.chiral.internal.blame.MissingSites;
import org.chiral.internal.driver.Judge;
import org.chiral.internal.driver.Outcome;
import org.chiral.internal.scope.Scope;
import org.chiral.internal.sites.Elaboration;
import org.chiral.internal.sites.MarkedSite;
import org.chiral.internal.types.TypeTooLarge;
import org.chiral.surface.Item;
import org.chiral.surface.Span;
import org.chiral.surface.SurfaceType;

/** A discipline without {@code --infer}: each missing annotation is told what to insert, or why nothing would do. */
public record AdvisingJudge(Judge judge, Language language) implements Judge {
    /** A site and its finding have the same span and the same words. */
    private record Key(Span span, String message) {
        static Key of(Finding finding) {
            return new Key(finding.span(), finding.message());
        }
    }

    @Override
    public Outcome judge(Item.WithBody item, Scope scope) {
        Outcome outcome = judge.judge(item, scope);
        if (outcome.findings().isEmpty()
                || outcome.findings().stream().noneMatch(finding -> finding.code() == Code.MISSING_ANNOTATION)) {
            return outcome;
        }
        try {
            return outcome.worded(advised(outcome, scope));
        } catch (TypeTooLarge e) {
            // Advice must not change a verdict.
            return outcome;
        }
    }

    private List<Finding> advised(Outcome outcome, Scope scope) {
        Item.WithBody item = outcome.checked();
        Solution solution = new Solution(new Elaboration(item, scope, language), scope, Instantiation.NEVER, false);
        List<MarkedSite> missing = InferringJudge.missing(outcome, solution);
        Item.WithBody filled = Plan.atSites(solution, missing).fill(item);
        List<Finding> findings = new ArrayList<>(outcome.findings());
        Failure failure = solution.failure().orElse(null);
        // A discipline may accept what unification cannot solve, as by value where nothing uses a term.
        if (failure != null && judge.judge(filled, scope).verdict() != Verdict.OK) {
            if (outcome.verdict() == Verdict.NEEDS_ANNOTATION || failure.kind() == Failure.Kind.CYCLE) {
                int first = findings.stream().map(Finding::code).toList().indexOf(Code.MISSING_ANNOTATION);
                findings.set(first, findings.get(first).noting(solution.explain(failure)));
            }
            return findings;
        }
        Fixes fixes = new Fixes(filled, scope, language);
        Map<Key, MarkedSite> sites = new HashMap<>();
        missing.forEach(site -> sites.put(Key.of(MissingSites.at(site, solution.elaboration())), site));
        findings.replaceAll(finding -> {
            MarkedSite site = sites.get(Key.of(finding));
            return site == null ? finding : fixes.offer(finding, item, site, typeOf(site, solution));
        });
        return findings;
    }

    private static SurfaceType typeOf(MarkedSite site, Solution solution) {
        if (site.subject() instanceof MarkedSite.OfTerm of) {
            return solution.of(of.term());
        }
        return site.subject() instanceof MarkedSite.OfBinder of
                ? solution.of(of.binder())
                : solution.ofOpen(((MarkedSite.OfOpenVariable) site.subject()).use());
    }
}
