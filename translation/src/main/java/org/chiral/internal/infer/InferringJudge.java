package org.chiral.internal.infer;

import java.lang.reflect.Member;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.chiral.Code;
import org.chiral.Language;
import org.chiral.Verdict;
import org.chiral.embedding.Need;
import org.chiral.internal.Finding;
import org.chiral.internal.embed.TypeOrder;
import org.chiral.internal.judge.Judge;
import org.chiral.internal.judge.Outcome;
import org.chiral.internal.scope.Scope;
import org.chiral.internal.sites.Elaboration;
import org.chiral.internal.sites.MarkedSite;
import org.chiral.internal.types.SameSpelling;
import org.chiral.internal.types.TypeTooLarge;
import org.chiral.internal.verdict.Verdicts;
import org.chiral.surface.Former;
import org.chiral.surface.Item;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.TypeExpr;

/**
 * A discipline with {@code --infer}. An item that it rejects is filled in and given to it again, so it decides every
 * verdict. One that it accepts is left as it is, though an {@code eval} may be shown with a better type.
 *
 * @param carries the discipline carries annotations, as an embedding does, so that one may fill several sites
 * @param polymorphic it has type abstractions and type applications
 */
public record InferringJudge(Judge judge, Language language, boolean carries, boolean polymorphic) implements Judge {
    /** The built-in disciplines need one round. In a user's embedding, an annotation may make a new site. */
    private static final int ROUNDS = 3;

    /** What the discipline makes of the item, once it is filled in from this solution. */
    record Proposal(Solution solution, Outcome outcome) {}

    @Override
    public Outcome judge(Item.WithBody item, Scope scope) {
        Outcome plain = judge.judge(item, scope);
        if (plain.verdict() != Verdict.NEEDS_ANNOTATION && plain.verdict() != Verdict.ILL_TYPED) {
            return shown(plain, () -> forShow(plain, scope), scope);
        }
        try {
            Proposal proposal = propose(new Elaboration(item, scope, language), polymorphic, plain, scope);
            Outcome outcome = proposal.outcome;
            return outcome.verdict() == Verdict.OK
                    ? accepted(shown(outcome, () -> proposal, scope))
                    : outcome == plain ? plain : rejected(outcome, plain, proposal.solution);
        } catch (TypeTooLarge e) {
            throw e.whenInferred();
        }
    }

    /** Within the group each member has one type. It is then generalised, and checked under that signature. */
    @Override
    public List<TypeExpr> signatures(List<Member> group) {
        try {
            List<Elaboration> members = group.stream()
                    .map(member -> new Elaboration(member.definition(), member.scope(), language))
                    .toList();
            Solution solution = new Solution(members, group.get(0).scope(), tactic(), polymorphic).improved();
            return group.stream()
                    .map(member -> solution.signature(member.definition()))
                    .toList();
        } catch (TypeTooLarge e) {
            // Each member is then asked for its signature.
            return List.of();
        }
    }

    private Tactic tactic() {
        return polymorphic ? Tactic.ML : Tactic.AS_WRITTEN;
    }

    Proposal propose(Elaboration elaboration, boolean generalise, Outcome plain, Scope scope) {
        Solution first = new Solution(List.of(elaboration), scope, tactic(), generalise);
        Outcome outcome = attempt(first, plain, scope);
        Solution best = outcome.verdict() == Verdict.OK ? first : first.improved();
        return new Proposal(best, best == first ? outcome : attempt(best, plain, scope));
    }

    /** By value nothing demands a type of an {@code eval}. It gets the inferred one, if that asks no more of anything. */
    private Outcome shown(Outcome outcome, Supplier<Proposal> proposals, Scope scope) {
        if (!(outcome.checked() instanceof Item.Eval)
                || outcome.type() == null
                || outcome.type().former() != Former.UNCONSTRAINED) {
            return outcome;
        }
        try {
            Proposal proposal = proposals.get();
            Item.WithBody eval = proposal.outcome.checked();
            AnnotationPlan plan = new AnnotationPlan(proposal.solution);
            plan.add(new MarkedSite.OfTerm(eval.body()));
            Outcome ascribed = proposal.solution.findsType() ? judge.judge(plan.fill(eval), scope) : outcome;
            boolean agrees = ascribed.verdict() == Verdict.OK
                    && outcome.context().entrySet().stream()
                            .allMatch(open -> SameSpelling.test(
                                    open.getValue(), ascribed.context().get(open.getKey())));
            return agrees ? outcome.typed(ascribed.type(), null, outcome.context()) : outcome;
        } catch (TypeTooLarge e) {
            return outcome;
        }
    }

    /** An item that is accepted as it stands may still have a type only once it is filled in. */
    private Proposal forShow(Outcome plain, Scope scope) {
        Elaboration elaboration = new Elaboration(plain.checked(), scope, language);
        Solution asWritten = Solution.asWritten(elaboration, scope);
        return asWritten.failure().isEmpty()
                ? new Proposal(asWritten, plain)
                : propose(elaboration, false, plain, scope);
    }

    private Outcome attempt(Solution solution, Outcome plain, Scope scope) {
        Item.WithBody explicit = solution.inSystemF();
        Outcome bare = explicit == plain.checked() ? plain : judge.judge(explicit, scope);
        Outcome outcome = fill(solution, bare, List.of(), scope);
        if (outcome.verdict() != Verdict.OK || outcome.declaration() != null || outcome.type() == null) {
            return outcome;
        }
        // The checker may have lost an alias, or left a part unconstrained where the principal type has a variable.
        SurfaceType principal = solution.of(explicit.body()).type();
        TypeOrder order = new TypeOrder(language);
        if (order.fits(principal, outcome.type()) && order.fits(outcome.type(), principal)) {
            return outcome.typed(principal, null, outcome.context());
        }
        MarkedSite signature = new MarkedSite(new MarkedSite.OfTerm(explicit.body()), Need.DEFINITION, null);
        Outcome signed = solution.generalises() ? fill(solution, bare, List.of(signature), scope) : outcome;
        return signed.verdict() == Verdict.OK ? signed : outcome;
    }

    private Outcome fill(Solution solution, Outcome bare, List<MarkedSite> also, Scope scope) {
        Outcome outcome = bare;
        for (int round = 0; round < ROUNDS; round++) {
            List<MarkedSite> missing = new ArrayList<>(missing(outcome, solution));
            missing.addAll(round == 0 ? also : List.of());
            if (missing.isEmpty()) {
                break;
            }
            AnnotationPlan plan = carries
                    ? AnnotationSharing.plan(solution, outcome.checked(), missing)
                    : AnnotationPlan.atSites(solution, missing);
            outcome = judge.judge(plan.fill(outcome.checked()), scope);
        }
        return outcome;
    }

    static List<MarkedSite> missing(Outcome outcome, Solution solution) {
        return outcome.sites().stream()
                .filter(site -> site.known() == null && solution.reaches(site))
                .toList();
    }

    /** The context also shows the types that the open variables were given. */
    private static Outcome accepted(Outcome outcome) {
        Map<String, SurfaceType> context = new LinkedHashMap<>(outcome.context());
        for (MarkedSite site : outcome.sites()) {
            if (site.subject() instanceof MarkedSite.OfOpenVariable open && site.known() != null) {
                context.put(open.use().name(), site.known().type());
            }
        }
        return outcome.typed(outcome.type(), outcome.declaration(), context.isEmpty() ? Map.of() : context);
    }

    private static boolean isConflict(Finding finding) {
        return finding.code() == Code.MISMATCH || finding.code() == Code.CONFLICTING_USES;
    }

    /** A proposal that failed is no declaration: later items see only the type that the text gives. */
    private static Outcome rejected(Outcome outcome, Outcome plain, Solution solution) {
        List<Finding> findings = new ArrayList<>(outcome.findings());
        List<SkippedConstraint> cycles = solution.failures().stream()
                .filter(failure -> failure.kind() == SkippedConstraint.Kind.CYCLE)
                .toList();
        if (!cycles.isEmpty() && findings.removeIf(InferringJudge::isConflict)) {
            // Any conflict may be due to a type that was made up to cut a cycle.
            findings.add(solution.containsItself(cycles.get(0)).noting(solution.explain(cycles.get(0))));
            return outcome.typed(plain.type(), plain.declaration(), Map.of()).worded(Verdicts.inOrder(findings));
        }
        IntStream.range(0, findings.size())
                .filter(i -> isConflict(findings.get(i)))
                .findFirst()
                .ifPresent(i -> solution.failureAt(findings.get(i).span())
                        .ifPresent(failure -> findings.set(i, solution.explained(findings.get(i), failure))));
        return outcome.typed(plain.type(), plain.declaration(), Map.of()).worded(findings);
    }
}
