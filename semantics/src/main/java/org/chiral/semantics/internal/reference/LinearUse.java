package org.chiral.semantics.internal.reference;

import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import org.chiral.surface.Binder;
import org.chiral.surface.Symbol;
import org.chiral.surface.Term;

/** Whether each linear variable is used exactly once. It asks about one variable at a time, in the subterms that hold it. */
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

    /** A subterm's place in a walk of the whole, and its ways for a variable that it does not hold. */
    private record Survey(int first, int last, Ways absent) {}

    private final Map<Term, Survey> surveys = new IdentityHashMap<>();
    private final Map<Symbol, NavigableSet<Integer>> occurrences = new HashMap<>();
    private int visited;

    private LinearUse() {}

    static boolean holds(Term term) {
        LinearUse use = new LinearUse();
        use.survey(term);
        return use.everywhere(term);
    }

    private Ways survey(Term term) {
        int first = visited++;
        if (term instanceof Term.Variable variable && variable.symbol() != null) {
            occurrences
                    .computeIfAbsent(variable.symbol(), unused -> new TreeSet<>())
                    .add(first);
        }
        Ways absent = combined(term, term.subterms().stream().map(this::survey).toList());
        surveys.put(term, new Survey(first, visited - 1, absent));
        return absent;
    }

    private boolean everywhere(Term term) {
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
        return here && term.subterms().stream().allMatch(this::everywhere);
    }

    private boolean once(Binder binder, Term scope) {
        return ways(binder.symbol(), scope).with;
    }

    private Ways ways(Symbol x, Term term) {
        Survey survey = Objects.requireNonNull(surveys.get(term));
        Integer next =
                occurrences.getOrDefault(x, Collections.emptyNavigableSet()).ceiling(survey.first);
        if (next == null || next > survey.last) {
            return survey.absent;
        }
        return term instanceof Term.Variable
                ? new Ways(false, true)
                : combined(
                        term,
                        term.subterms().stream().map(part -> ways(x, part)).toList());
    }

    private static Ways combined(Term term, List<Ways> parts) {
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
