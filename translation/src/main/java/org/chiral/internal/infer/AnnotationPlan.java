package org.chiral.internal.infer;

import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.chiral.internal.scope.Global;
import org.chiral.internal.sites.MarkedSite;
import org.chiral.surface.Binder;
import org.chiral.surface.Item;
import org.chiral.surface.Symbol;
import org.chiral.surface.Term;
import org.chiral.surface.TypeExpr;
import org.chiral.surface.internal.Parts;
import org.chiral.surface.internal.Sugar;

/** Where annotations are to go in an item, and the item once they are there. */
final class AnnotationPlan {
    private final Solution solution;
    private final Set<Term> terms = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<Symbol> binders = new HashSet<>();
    private final Set<Global> open = new HashSet<>();

    AnnotationPlan(Solution solution) {
        this.solution = solution;
    }

    /** One annotation at each site. */
    static AnnotationPlan atSites(Solution solution, List<MarkedSite> sites) {
        AnnotationPlan plan = new AnnotationPlan(solution);
        sites.forEach(site -> plan.add(site.subject()));
        return plan;
    }

    void add(MarkedSite.Subject subject) {
        if (subject instanceof MarkedSite.OfTerm of && Sugar.isWholeParameter(of.term())) {
            binders.add(Objects.requireNonNull(((Term.Variable) of.term()).symbol()));
        } else if (subject instanceof MarkedSite.OfTerm of) {
            terms.add(Sugar.pastPattern(of.term()));
        } else if (subject instanceof MarkedSite.OfBinder of) {
            binders.add(of.binder().symbol());
        } else {
            open.add(
                    Objects.requireNonNull(solution.elaboration().global(((MarkedSite.OfOpenVariable) subject).use())));
        }
    }

    /** Whether a term is an open variable that gets a type. */
    boolean assumes(Term term) {
        return term instanceof Term.Variable use
                && open.contains(solution.elaboration().global(use));
    }

    /** An annotation of a definition's body is its signature, and one of what a {@code let} binds goes on the binder. */
    Item.WithBody fill(Item.WithBody item) {
        boolean signature = item instanceof Item.Definition && terms.remove(item.body());
        Term body = annotated(item.body());
        return signature && item instanceof Item.Definition definition
                ? new Item.Definition(item.span(), definition.name(), definition.recursive(), solution.of(body), body)
                : Solution.withBody(item, body);
    }

    /** An item cannot change an {@code assume}, so the type of an open variable is ascribed to each of its uses. */
    private Term annotated(Term original) {
        Parts parts = Parts.of(original);
        if ((parts.rule().isNaming() || original instanceof Term.LetRec)
                && terms.remove(parts.subterms().get(0))) {
            binders.add(parts.binders().get(0).symbol());
        }
        Term copy = Parts.copy(original, this::annotated, this::binder);
        if (copy instanceof Term.LetRec function && binders.contains(function.name())) {
            copy = solution.signed(function);
        }
        solution.like(original, copy);
        if (assumes(original)) {
            return ascribed(copy, solution.ofOpen((Term.Variable) original));
        }
        return terms.contains(original) ? ascribed(copy, solution.of(original)) : copy;
    }

    private Term ascribed(Term term, TypeExpr type) {
        return solution.like(term, new Term.Ascription(term.span(), term, type));
    }

    private Binder binder(Binder binder) {
        return binders.contains(binder.symbol())
                ? new Binder(binder.span(), binder.symbol(), solution.of(binder))
                : binder;
    }
}
