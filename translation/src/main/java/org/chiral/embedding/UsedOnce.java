package org.chiral.embedding;

import java.util.HashSet;
import java.util.Set;
import org.chiral.core.Name;
import org.chiral.surface.Binder;
import org.chiral.surface.Term;

/** Finds the variables that are used exactly once on every path through their scope. The others need a box. */
final class UsedOnce {
    private final ItemContext context;
    private final Set<Name> used = new HashSet<>();
    private final Set<Name> irregular = new HashSet<>();

    private UsedOnce(ItemContext context) {
        this.context = context;
    }

    static Set<Name> in(Term term, ItemContext context) {
        UsedOnce count = new UsedOnce(context);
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
        if (term instanceof Term.If choice) {
            return sequence(free(choice.condition()), branches(free(choice.ifTrue()), free(choice.ifFalse())));
        }
        if (term instanceof Term.Case choice) {
            Set<Name> left = without(free(choice.ifLeft()), choice.left());
            return sequence(free(choice.scrutinee()), branches(left, without(free(choice.ifRight()), choice.right())));
        }
        Set<Name> free = new HashSet<>();
        for (Term subterm : term.subterms()) {
            free = sequence(free, free(subterm));
        }
        if (term instanceof Term.Lambda lambda) {
            return without(free, lambda.parameter());
        }
        if (term instanceof Term.LetPair let) {
            return without(without(free, let.left()), let.right());
        }
        return term instanceof Term.Let let ? without(free, let.binder()) : free;
    }

    private Set<Name> without(Set<Name> free, Binder binder) {
        free.remove(context.name(binder.symbol()));
        return free;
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
