package org.chiral.core.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The atoms that are free in a type, if they are few. A substitution passes over a type that has none of its own, and
 * so keeps it shared.
 */
public final class FreeAtoms<A> {
    private static final int FEW = 16;
    private static final FreeAtoms<?> NONE = new FreeAtoms<>(List.of());

    /** Null if there are more than a few. */
    private final @Nullable List<A> atoms;

    private FreeAtoms(@Nullable List<A> atoms) {
        this.atoms = atoms;
    }

    @SuppressWarnings("unchecked") // It holds no atom, of any class.
    public static <A> FreeAtoms<A> none() {
        return (FreeAtoms<A>) NONE;
    }

    public static <A> FreeAtoms<A> many() {
        return new FreeAtoms<>(null);
    }

    public static <A> FreeAtoms<A> of(List<A> atoms) {
        return atoms.size() > FEW ? many() : new FreeAtoms<>(atoms);
    }

    public FreeAtoms<A> and(FreeAtoms<A> other) {
        if (atoms == null || other.atoms == null) {
            return atoms == null ? this : other;
        }
        if (other == this || other.atoms.isEmpty() || atoms.containsAll(other.atoms)) {
            return this;
        }
        if (atoms.isEmpty() || other.atoms.containsAll(atoms)) {
            return other;
        }
        List<A> union = new ArrayList<>(other.atoms);
        union.removeAll(atoms);
        union.addAll(atoms);
        return of(union);
    }

    public FreeAtoms<A> without(A bound) {
        if (atoms == null || !atoms.contains(bound)) {
            return this;
        }
        List<A> rest = new ArrayList<>(atoms);
        rest.remove(bound);
        return of(rest);
    }

    /** Those of the type after a substitution, given those of each atom's image. */
    public FreeAtoms<A> substituted(Function<A, FreeAtoms<A>> image) {
        if (atoms == null) {
            return this;
        }
        FreeAtoms<A> free = none();
        for (A atom : atoms) {
            free = free.and(image.apply(atom));
        }
        return free;
    }

    /** The atoms, unless they are too many to have been kept. */
    public Optional<List<A>> known() {
        return Optional.ofNullable(atoms);
    }

    /** False only if no free atom passes the test. */
    public boolean mayInclude(Predicate<A> test) {
        if (atoms == null) {
            return true;
        }
        for (A atom : atoms) {
            if (test.test(atom)) {
                return true;
            }
        }
        return false;
    }
}
