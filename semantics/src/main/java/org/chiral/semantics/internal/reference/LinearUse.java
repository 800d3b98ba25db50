package org.chiral.semantics.internal.reference;

import java.util.List;
import org.chiral.surface.Binder;
import org.chiral.surface.Symbol;
import org.chiral.surface.Term;

/** Whether each linear variable is used exactly once. It asks about one variable at a time. */
final class LinearUse {
    /** Whether a term can be typed without the variable in its context, and whether with it. */
    private record Ways(boolean without, boolean with) {
        Ways then(Ways other) {
            return new Ways(without && other.without, (with && other.without) || (without && other.with));
        }

        Ways or(Ways other) {
            return new Ways(without && other.without, with && other.with);
        }
    }

    private LinearUse() {}

    static boolean holds(Term term) {
        boolean here = true;
        if (term instanceof Term.Lambda lambda) {
            here = once(lambda.parameter(), lambda.body());
        } else if (term instanceof Term.Let let) {
            here = once(let.binder(), let.body());
        } else if (term instanceof Term.LetPair let) {
            here = once(let.left(), let.body()) && once(let.right(), let.body());
        } else if (term instanceof Term.Case choice) {
            here = once(choice.left(), choice.ifLeft()) && once(choice.right(), choice.ifRight());
        }
        return here && term.subterms().stream().allMatch(LinearUse::holds);
    }

    private static boolean once(Binder binder, Term scope) {
        return ways(binder.symbol(), scope).with;
    }

    private static Ways ways(Symbol x, Term term) {
        if (term instanceof Term.Variable variable) {
            return new Ways(variable.symbol() != x, variable.symbol() == x);
        }
        List<Ways> parts = term.subterms().stream().map(part -> ways(x, part)).toList();
        if (term instanceof Term.If || term instanceof Term.Case) {
            return parts.get(0).then(parts.get(1).or(parts.get(2)));
        }
        if (term instanceof Term.Lazy) {
            return parts.get(0).or(parts.get(1));
        }
        Ways all = parts.stream().reduce(new Ways(true, term instanceof Term.Absurd), Ways::then);
        return term instanceof Term.Bang ? new Ways(all.without, false) : all;
    }
}
