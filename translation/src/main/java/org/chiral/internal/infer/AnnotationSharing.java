package org.chiral.internal.infer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.chiral.internal.blame.MissingSites;
import org.chiral.internal.sites.MarkedSite;
import org.chiral.surface.Binder;
import org.chiral.surface.Item;
import org.chiral.surface.SurfacePattern;
import org.chiral.surface.Symbol;
import org.chiral.surface.Term;
import org.chiral.surface.internal.Parts;
import org.chiral.surface.internal.Slot;
import org.chiral.surface.internal.Sugar;
import org.chiral.surface.internal.TextbookRule;

/**
 * Chooses few annotations to fill many sites, by following the two rules of carrying backwards.
 *
 * <ol>
 *   <li>A declared type follows eliminations and bindings, so each site asks its <em>source</em>: the term or the
 *       parameter at the far end of them.
 *   <li>An ascription distributes over introductions, so a <em>nest</em> of introductions in which two things are asked
 *       for gets one ascription, at its root.
 * </ol>
 */
final class AnnotationSharing {
    /** A term or a binder. */
    private static final class Annotatable {
        final MarkedSite.Subject subject;
        final List<Annotatable> askers = new ArrayList<>(0);
        Annotatable source = this;
        boolean missing;
        /** It stands directly under an introduction without being one, so its nest may fill it instead of its source. */
        boolean leaf;

        boolean decided;
        boolean filled;

        Annotatable(MarkedSite.Subject subject) {
            this.subject = subject;
        }
    }

    private final AnnotationPlan plan;
    private final Map<Term, Annotatable> terms = new IdentityHashMap<>();
    private final Map<Symbol, Annotatable> binders = new HashMap<>();
    private final Map<Symbol, Term> recursive = new LinkedHashMap<>();
    private final List<Term> roots = new ArrayList<>();
    private final List<Annotatable> lone = new ArrayList<>();

    private AnnotationSharing(AnnotationPlan plan) {
        this.plan = plan;
    }

    static AnnotationPlan plan(Solution solution, Item.WithBody item, List<MarkedSite> missing) {
        AnnotationPlan plan = AnnotationPlan.atSites(
                solution,
                missing.stream()
                        .filter(site -> site.subject() instanceof MarkedSite.OfOpenVariable)
                        .toList());
        AnnotationSharing sharing = new AnnotationSharing(plan);
        if (item instanceof Item.Definition definition && definition.recursive()) {
            sharing.recursive(definition.name(), definition.body());
        }
        sharing.trace(item.body(), false);
        missing.forEach(site -> sharing.ask(site.subject()));
        sharing.recursive.forEach(sharing::sign);
        sharing.roots.forEach(root -> sharing.decide(root, item instanceof Item.Eval && root == item.body()));
        // A source that serves one site leaves the annotation at that site.
        sharing.lone.forEach(spot -> plan.add((spot.askers.size() == 1 ? spot.askers.get(0) : spot).subject));
        return plan;
    }

    private void recursive(Symbol name, Term function) {
        binders.put(name, new Annotatable(new MarkedSite.OfBinder(new Binder(name.span(), name, null))));
        recursive.put(name, function);
    }

    /** A signature that has to be written anyway serves the whole nest of its function, and every use of the name. */
    private void sign(Symbol name, Term function) {
        Annotatable binder = Objects.requireNonNull(binders.get(name));
        if (binder.missing || Objects.requireNonNull(terms.get(function)).missing) {
            List<Annotatable> nest = new ArrayList<>(List.of(binder));
            gather(function, nest);
            for (Annotatable spot : nest) {
                spot.filled = true;
                spot.missing = false;
            }
            plan.add(new MarkedSite.OfTerm(function));
        }
    }

    /** Finds the source of each term and binder, and the root of each nest. */
    private Annotatable trace(Term term, boolean nested) {
        Parts parts = Parts.of(term);
        TextbookRule rule = parts.rule();
        Annotatable spot = new Annotatable(new MarkedSite.OfTerm(term));
        spot.leaf = nested && !distributes(term, rule);
        spot.filled = plan.assumes(term);
        terms.put(term, spot);
        if (!nested) {
            roots.add(term);
        }
        if (term instanceof Term.LetRec let) {
            recursive(let.name(), let.function());
        }
        List<Annotatable> own = new ArrayList<>(2);
        for (Binder binder : parts.variables()) {
            own.add(binders.computeIfAbsent(
                    binder.symbol(), unused -> new Annotatable(new MarkedSite.OfBinder(binder))));
        }
        for (int i = 0; i < rule.subterms().size(); i++) {
            boolean principal = rule.subterms().get(i).sort() == Slot.Sort.PRINCIPAL;
            Annotatable source = trace(parts.subterm(i), !principal && distributes(term, rule)).source;
            if (principal && term instanceof Term.Match match) {
                match.rows().forEach(row -> lay(row.pattern(), match.scrutinee()));
            } else if (principal) {
                own.forEach(binder -> binder.source = source);
            }
            if (i == rule.source() && !distributes(term, rule)) {
                spot.source = source;
            }
        }
        if (term instanceof Term.Variable variable) {
            spot.source = binders.getOrDefault(variable.symbol(), spot).source;
        }
        return spot;
    }

    /** An ascription also passes the pattern of a parameter. */
    private static boolean distributes(Term term, TextbookRule rule) {
        return rule.isIntroduction() || Sugar.pastPattern(term) != term;
    }

    /** Where a tuple meets a tuple pattern, each component is the source of its own variables. */
    private void lay(SurfacePattern pattern, Term scrutinee) {
        if (pattern instanceof SurfacePattern.Variable variable) {
            Objects.requireNonNull(binders.get(variable.binder().symbol())).source =
                    Objects.requireNonNull(terms.get(scrutinee)).source;
        }
        boolean halves = pattern instanceof SurfacePattern.Pair && scrutinee instanceof Term.Pair;
        for (int i = 0; i < pattern.parts().size(); i++) {
            lay(pattern.parts().get(i), halves ? scrutinee.subterms().get(i) : scrutinee);
        }
    }

    private void ask(MarkedSite.Subject subject) {
        Annotatable spot = subject instanceof MarkedSite.OfTerm of
                ? terms.get(Sugar.pastPattern(of.term()))
                : subject instanceof MarkedSite.OfBinder of
                        ? binders.get(of.binder().symbol())
                        : null;
        if (spot != null && !spot.missing) {
            spot.missing = true;
            if (!spot.leaf) {
                spot.source.askers.add(spot);
            }
        }
    }

    /** By value, an {@code eval} shows its type only if that is declared, so there the root is the better place. */
    private void decide(Term root, boolean showsType) {
        List<Annotatable> nest = new ArrayList<>();
        gather(root, nest);
        List<Annotatable> needs = new ArrayList<>();
        for (Annotatable spot : nest) {
            spot.decided = true;
            if (spot.leaf ? !spot.missing || spot.source.filled : spot.filled || spot.askers.isEmpty()) {
                continue;
            }
            if (spot.leaf && !spot.source.askers.isEmpty()) {
                // A source that others ask for will get a type, which then reaches this leaf too.
                spot.source.askers.add(spot);
            } else {
                needs.add(spot);
            }
        }
        if (needs.isEmpty()) {
            return;
        }
        Annotatable need = needs.get(0);
        // `\x y. t` has no place for an ascription of its inner function.
        boolean inner = need != nest.get(0)
                && need.subject instanceof MarkedSite.OfTerm of
                && MissingSites.sharedBinder(of.term()).isPresent();
        if (needs.size() > 1 || inner || (showsType && need.leaf)) {
            plan.add(nest.get(0).subject);
            nest.forEach(spot -> spot.filled = true);
        } else if (!need.leaf) {
            lone.add(need);
        } else if (need.source.decided) {
            plan.add(need.subject);
        } else {
            need.source.askers.add(need);
        }
    }

    private void gather(Term term, List<Annotatable> nest) {
        nest.add(Objects.requireNonNull(terms.get(term)));
        Parts parts = Parts.of(term);
        if (parts.rule().isIntroduction()) {
            parts.variables().forEach(binder -> nest.add(Objects.requireNonNull(binders.get(binder.symbol()))));
            for (Term subterm : parts.subterms()) {
                gather(Sugar.pastPattern(subterm), nest);
            }
        }
    }
}
