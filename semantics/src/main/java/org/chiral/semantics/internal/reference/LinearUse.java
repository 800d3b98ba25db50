package org.chiral.semantics.internal.reference;

import static org.chiral.semantics.internal.reference.IllTyped.require;

import java.util.HashSet;
import java.util.Set;
import org.chiral.surface.Binder;
import org.chiral.surface.Symbol;
import org.chiral.surface.Term;

/** The rule that each linear variable is used exactly once. */
final class LinearUse {
    /**
     * The linear variables that a term uses. Combining two of these uses both up.
     *
     * @param absorbs the term can take any further variables too, as {@code absurd} can
     */
    private record Uses(Set<Symbol> variables, boolean absorbs) {
        /** Both terms run, so they divide the variables. */
        Uses then(Uses other) {
            int apart = variables.size() + other.variables.size();
            Set<Symbol> both = union(other);
            require(both.size() == apart);
            return new Uses(both, absorbs || other.absorbs);
        }

        /** One of the terms runs, so each must take all the variables. */
        Uses or(Uses other) {
            int left = variables.size();
            int right = other.variables.size();
            Set<Symbol> either = union(other);
            require((absorbs || left == either.size()) && (other.absorbs || right == either.size()));
            return new Uses(either, absorbs && other.absorbs);
        }

        private Set<Symbol> union(Uses other) {
            if (variables.size() < other.variables.size()) {
                return other.union(this);
            }
            variables.addAll(other.variables);
            return variables;
        }
    }

    private final Set<Symbol> linear = new HashSet<>();

    private LinearUse() {}

    /** Throws {@link IllTyped} if the term breaks the rule. */
    static void check(Term term) {
        new LinearUse().uses(term);
    }

    private Uses uses(Term term) {
        if (term instanceof Term.Lambda lambda) {
            return under(lambda.body(), lambda.parameter());
        }
        if (term instanceof Term.Let let) {
            return uses(let.bound()).then(under(let.body(), let.binder()));
        }
        if (term instanceof Term.LetPair let) {
            return uses(let.bound()).then(under(let.body(), let.left(), let.right()));
        }
        if (term instanceof Term.Case choice) {
            return uses(choice.scrutinee())
                    .then(under(choice.ifLeft(), choice.left()).or(under(choice.ifRight(), choice.right())));
        }
        if (term instanceof Term.If choice) {
            return uses(choice.condition()).then(uses(choice.ifTrue()).or(uses(choice.ifFalse())));
        }
        if (term instanceof Term.Lazy pair) {
            return uses(pair.left()).or(uses(pair.right()));
        }
        Uses all = new Uses(new HashSet<>(), term instanceof Term.Absurd);
        if (term instanceof Term.Bang box) {
            require(uses(box.body()).variables.isEmpty());
            return all;
        }
        if (term instanceof Term.Variable variable && linear.contains(variable.symbol())) {
            all.variables.add(variable.symbol());
        }
        for (Term part : term.subterms()) {
            all = all.then(uses(part));
        }
        return all;
    }

    private Uses under(Term scope, Binder... binders) {
        for (Binder binder : binders) {
            linear.add(binder.symbol());
        }
        Uses uses = uses(scope);
        for (Binder binder : binders) {
            require(uses.variables.remove(binder.symbol()) || uses.absorbs);
        }
        return uses;
    }
}
