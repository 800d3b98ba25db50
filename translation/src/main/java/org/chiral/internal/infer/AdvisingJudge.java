package org.chiral.internal.infer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.chiral.Code;
import org.chiral.Language;
import org.chiral.Verdict;
import org.chiral.internal.Finding;
import org.chiral.internal.annotate.Fixes;
import org.chiral.internal.blame.MissingSites;
import org.chiral.internal.blame.Phrases;
import org.chiral.internal.judge.Judge;
import org.chiral.internal.judge.Outcome;
import org.chiral.internal.scope.Scope;
import org.chiral.internal.sites.Elaboration;
import org.chiral.internal.sites.MarkedSite;
import org.chiral.internal.types.TypeTooLarge;
import org.chiral.surface.Item;
import org.chiral.surface.Span;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.Term;
import org.chiral.surface.TypeExpr;

/** A discipline without {@code --infer}: each missing annotation is told what to insert, or why nothing would do. */
public record AdvisingJudge(InferringJudge inference) implements Judge {
    /** The last note of each missing annotation that inference supplies. A report of many need show it only once. */
    public static final String OFFER = "or leave it to inference: check with `--infer`, or run `chiral annotate`";

    /** A site and its finding have the same span and the same words. */
    private record SiteKey(Span span, String message) {
        static SiteKey of(Finding finding) {
            return new SiteKey(finding.span(), finding.message());
        }
    }

    @Override
    public Outcome judge(Item.WithBody item, Scope scope) {
        Outcome outcome = inference.judge().judge(item, scope);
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

    /** The few edits that supply every annotation that an item lacks. With carrying, one may serve several sites. */
    public static List<Finding.Edit> remedy(Outcome outcome, Scope scope, Language language, boolean carries) {
        Item.WithBody item = outcome.checked();
        Solution solution = Solution.asWritten(new Elaboration(item, scope, language), scope);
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
        return new Fixes(item, plan.fill(item), scope, language).all(open);
    }

    private List<Finding> advised(Outcome outcome, Scope scope) {
        Item.WithBody item = outcome.checked();
        Solution solution = Solution.asWritten(new Elaboration(item, scope, inference.language()), scope);
        List<MarkedSite> missing = InferringJudge.missing(outcome, solution);
        Item.WithBody filled = AnnotationPlan.atSites(solution, missing).fill(item);
        // A discipline may accept what unification cannot solve, as by value where nothing uses a term.
        if (solution.failure().isPresent()
                && inference.judge().judge(filled, scope).verdict() != Verdict.OK) {
            return obstructed(outcome, solution, scope);
        }
        Fixes fixes = new Fixes(item, filled, scope, inference.language());
        Map<SiteKey, MarkedSite> sites = new HashMap<>();
        missing.forEach(site -> sites.put(SiteKey.of(MissingSites.at(site, solution.elaboration())), site));
        return atSites(outcome.findings(), finding -> {
            MarkedSite site = sites.get(SiteKey.of(finding));
            if (site == null) {
                return finding;
            }
            SurfaceType type = typeOf(site, solution).type();
            return (type.hasHoles() ? finding : fixes.offer(finding, site, type)).noting(OFFER);
        });
    }

    /** No annotations were found for the item as it is written. The reason is the one that {@code --infer} would give. */
    private List<Finding> obstructed(Outcome outcome, Solution asWritten, Scope scope) {
        InferringJudge.Proposal proposal = inference.propose(asWritten.elaboration(), false, outcome, scope);
        Solution solution = proposal.solution();
        boolean onlyLacks = outcome.verdict() == Verdict.NEEDS_ANNOTATION;
        Optional<Finding> cause;
        Optional<String> reason;
        boolean accepted = proposal.outcome().verdict() == Verdict.OK;
        if (accepted) {
            Optional<Term> term = solution.instantiated().filter(unused -> onlyLacks);
            Optional<Term> function = solution.abstracted().filter(unused -> onlyLacks);
            cause = function.map(AdvisingJudge::lacksAbstraction).or(() -> term.map(AdvisingJudge::lacksTypeArgument));
            reason = term.filter(unused -> function.isEmpty())
                    .map(polymorphic -> "a type argument is missing after " + Phrases.quote(polymorphic));
        } else {
            cause = proposal.outcome().findings().stream()
                    .filter(finding -> onlyLacks && finding.code() != Code.MISSING_ANNOTATION)
                    .findFirst();
            Optional<SkippedConstraint> failure =
                    solution.failureAt(cause.map(Finding::span).orElse(Span.NONE));
            Optional<SkippedConstraint> cycle =
                    failure.filter(skipped -> skipped.kind() == SkippedConstraint.Kind.CYCLE);
            cause = cause.map(found -> cycle.map(solution::containsItself).orElse(found));
            reason = (onlyLacks ? failure : cycle).map(solution::explain);
        }
        List<Finding> findings = new ArrayList<>(outcome.findings());
        int first = findings.stream().map(Finding::code).toList().indexOf(Code.MISSING_ANNOTATION);
        if (cause.isPresent() && (accepted || !asWritten.guesses())) {
            findings = atSites(findings, AdvisingJudge::hopeless);
            findings.add(0, cause.get());
            first = 0;
        }
        findings.set(first, reason.map(findings.get(first)::noting).orElse(findings.get(first)));
        return accepted ? atSites(findings, site -> site.noting(OFFER)) : findings;
    }

    private static Finding lacksAbstraction(Term term) {
        return Finding.error(
                        Code.MISMATCH, term.span(), Phrases.quote(term) + " has to be polymorphic, and needs a `/\\`")
                .labelled("write `/\\a.` before this, and a type argument after each use");
    }

    private static Finding lacksTypeArgument(Term term) {
        return Finding.error(
                        Code.MISMATCH, term.span(), Phrases.quote(term) + " is polymorphic, and needs a type argument")
                .labelled("write `[T]` after this");
    }

    /** It keeps the discipline's reason, and loses what it says to write. */
    private static Finding hopeless(Finding site) {
        return Finding.error(site.code(), site.span(), site.message())
                .labelled("no type would do here, until the first error is mended")
                .noting(site.notes().get(0));
    }

    private static List<Finding> atSites(List<Finding> findings, UnaryOperator<Finding> change) {
        List<Finding> changed = new ArrayList<>(findings);
        changed.replaceAll(finding -> finding.code() == Code.MISSING_ANNOTATION ? change.apply(finding) : finding);
        return changed;
    }

    private static TypeExpr.Inferred typeOf(MarkedSite site, Solution solution) {
        if (site.subject() instanceof MarkedSite.OfTerm of) {
            return solution.of(of.term());
        }
        return site.subject() instanceof MarkedSite.OfBinder of
                ? solution.of(of.binder())
                : solution.ofOpen(((MarkedSite.OfOpenVariable) site.subject()).use());
    }
}
