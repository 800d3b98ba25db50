package org.chiral.embedding.internal;

import java.util.HashSet;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.chiral.core.Name;
import org.chiral.embedding.ItemContext;
import org.chiral.surface.Term;
import org.chiral.surface.internal.Form;
import org.chiral.surface.internal.Parts;
import org.chiral.surface.internal.Slot;
import org.chiral.surface.internal.TextbookRule;

/** Finds the variables that are used exactly once on every path through their scope. The others are shared. */
final class UsedOnce {
    private final ItemContext context;
    private final Set<Name> used = new HashSet<>();
    private final Set<Name> irregular = new HashSet<>();

    private final UnaryOperator<Term> flat;

    private UsedOnce(ItemContext context, UnaryOperator<Term> flat) {
        this.context = context;
        this.flat = flat;
    }

    static Set<Name> in(Term term, ItemContext context, UnaryOperator<Term> flat) {
        UsedOnce count = new UsedOnce(context, flat);
        count.free(term);
        count.used.removeAll(count.irregular);
        return count.used;
    }

    /** The free variables of a term, less some that are already known to be irregular. */
    private Set<Name> free(Term term) {
        if (term instanceof Term.Variable variable) {
            Name name = context.name(variable);
            used.add(name);
            return new HashSet<>(Set.of(name));
        }
        Parts parts = Parts.of(flat.apply(term));
        TextbookRule rule = parts.rule();
        Set<Name> free = new HashSet<>();
        Set<Name> chosen = null;
        for (int i = 0; i < rule.subterms().size(); i++) {
            Slot slot = rule.subterms().get(i);
            Set<Name> own = free(parts.subterms().get(i));
            for (String binder : slot.scope()) {
                // A row that is copied binds its names again, and one copy may drop what another uses.
                Name name =
                        context.name(parts.binders().get(rule.binder(binder)).symbol());
                if (!own.remove(name) && rule.binders().get(rule.binder(binder)).sort() == Slot.Sort.VARIABLE) {
                    irregular.add(name);
                }
            }
            if (slot.sort() == Slot.Sort.BRANCH || parts.form() == Form.OBJECT) {
                chosen = chosen == null ? own : branches(chosen, own);
            } else {
                free = sequence(free, own);
            }
        }
        return chosen == null ? free : sequence(free, chosen);
    }

    /** The smaller set moves into the larger. */
    private Set<Name> sequence(Set<Name> first, Set<Name> second) {
        Set<Name> larger = first.size() >= second.size() ? first : second;
        for (Name name : larger == first ? second : first) {
            if (!larger.add(name)) {
                irregular.add(name);
            }
        }
        return larger;
    }

    private Set<Name> branches(Set<Name> left, Set<Name> right) {
        Set<Name> both = new HashSet<>();
        for (Name name : left) {
            (right.remove(name) ? both : irregular).add(name);
        }
        irregular.addAll(right);
        return both;
    }
}
