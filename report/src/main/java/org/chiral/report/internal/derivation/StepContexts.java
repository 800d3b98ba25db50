package org.chiral.report.internal.derivation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import org.chiral.core.Derivation;
import org.chiral.core.Expression;
import org.chiral.core.Name;
import org.chiral.core.Pattern;
import org.chiral.core.Type;
import org.chiral.core.internal.DeepStack;
import org.chiral.core.internal.Subtyping;

/**
 * The contexts X and Σ of a derivation's steps. They are co-de Bruijn: they hold the names that the variable rules above
 * a step use, less those that are bound on the way.
 *
 * <p>To keep them all would take quadratic space. So a walk keeps only their first names, for the steps that are likely
 * to be shown next.
 */
final class StepContexts {
    /** The most names that a context shows. */
    static final int NAMES = 8;

    /** One more shows that the context goes on, and a rule may bind two. */
    private static final int KEPT = NAMES + 3;

    /** A name, its type, and its first use's place in the walk. */
    record Entry(Name name, Type type, int first) {}

    /** The first entries of X and Σ in the order of use, and those of the rule's own binders that its premises use. */
    record Shown(List<Entry> x, List<Entry> sigma, List<Name> used) {}

    private final Map<Derivation, Shown> shown = new IdentityHashMap<>();
    private final Subtyping subtyping = new Subtyping();
    private int visited;

    synchronized Shown of(Derivation step) {
        if (!shown.containsKey(step)) {
            visited = 0;
            DeepStack.call(() -> walk(step, true));
        }
        return Objects.requireNonNull(shown.get(step));
    }

    private Both walk(Derivation step, boolean keep) {
        int place = visited++;
        List<Derivation> premises = step.premises();
        boolean soon = place < ItemDerivation.STEPS;
        Both both = premises.isEmpty() ? new Both(new Context(), new Context()) : walk(premises.get(0), soon);
        for (int i = 1; i < premises.size(); i++) {
            Both next = walk(premises.get(i), soon);
            both = new Both(both.x.cover(next.x, (earlier, later) -> later), both.sigma.cover(next.sigma, this::merge));
        }
        if (step.subject() instanceof Expression.Variable variable) {
            both.sigma.put(new Entry(variable.name(), step.type().orElseThrow(), place));
        } else if (step.subject() instanceof Pattern.Variable variable) {
            both.x.put(new Entry(variable.name(), step.type().orElseThrow(), place));
        }
        List<Name> used = new ArrayList<>(0);
        for (Derivation.Binding binding : step.bindings()) {
            if ((binding.checked() ? both.x : both.sigma).remove(binding.name())) {
                used.add(binding.name());
            }
        }
        if (keep) {
            shown.put(step, new Shown(both.x.first(), both.sigma.first(), used));
        }
        return both;
    }

    private Type merge(Type earlier, Type later) {
        return subtyping.merge(earlier, later).orElse(Type.hole(earlier.polarity()));
    }

    private record Both(Context x, Context sigma) {}

    private static final class Context {
        private final Map<Name, Entry> entries = new HashMap<>(2);
        private final Map<Integer, Entry> inOrder = new TreeMap<>();

        /** Moves the smaller context into the larger, so that a walk takes O(n log² n). The other one comes later. */
        Context cover(Context other, BinaryOperator<Type> merge) {
            boolean larger = entries.size() >= other.entries.size();
            Context into = larger ? this : other;
            for (Entry entry : (larger ? other : this).entries.values()) {
                Entry twin = into.entries.get(entry.name);
                if (twin == null) {
                    into.put(entry);
                } else {
                    Entry earlier = larger ? twin : entry;
                    into.remove(entry.name);
                    into.put(new Entry(
                            entry.name, merge.apply(earlier.type, (larger ? entry : twin).type), earlier.first));
                }
            }
            return into;
        }

        void put(Entry entry) {
            entries.put(entry.name, entry);
            inOrder.put(entry.first, entry);
        }

        boolean remove(Name name) {
            Entry entry = entries.remove(name);
            return entry != null && inOrder.remove(entry.first, entry);
        }

        List<Entry> first() {
            return inOrder.values().stream().limit(KEPT).toList();
        }
    }
}
