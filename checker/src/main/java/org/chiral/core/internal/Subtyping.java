package org.chiral.core.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.chiral.core.Atom;
import org.chiral.core.Connective;
import org.chiral.core.Declared;
import org.chiral.core.Quantified;
import org.chiral.core.Type;
import org.jspecify.annotations.Nullable;

/**
 * The order ≼ and its greatest lower bound ∧. {@code A ≼ B} reads "an expression of type A may meet a pattern that
 * demands B": the subtype order on positive types, and its converse on negative ones.
 *
 * <p>An instance remembers each pair of nodes that it has seen, so a shared graph is never unfolded.
 */
public final class Subtyping {
    /** Types are equal by identity, so this is a pair of nodes. */
    record Pair(Type left, Type right) {
        // Written out, as a record's own are slow to link.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Pair pair && left == pair.left && right == pair.right;
        }

        @Override
        public int hashCode() {
            return 31 * left.hashCode() + right.hashCode();
        }
    }

    private final Map<Pair, Boolean> compared = new HashMap<>();
    private final Map<Pair, Optional<Type>> meets = new HashMap<>();
    private final Map<Pair, Optional<Type>> joins = new HashMap<>();

    private final Map<Pair, Type> instances = new HashMap<>();

    /** Most items compare a few small types, which is quicker than remembering them. */
    private int unremembered = 256;

    /** {@code supplied ≼ demanded}. */
    public boolean fits(Type supplied, Type demanded) {
        if (supplied == demanded
                || supplied.is(Connective.HOLE)
                || demanded.is(Connective.HOLE)
                || demanded.is(Connective.TOP, supplied.polarity())) {
            return true;
        }
        if (!sameHead(supplied, demanded)) {
            return false;
        }
        if (supplied.parts().isEmpty()) {
            return true;
        }
        if (unremembered > 0) {
            unremembered--;
            return partsFit(supplied, demanded);
        }
        // A shift or a negation over a type that is remembered itself need not be.
        if (!(supplied instanceof Quantified)
                && supplied.parts().size() == 1
                && supplied.part(0).parts().size() != 1) {
            return partsFit(supplied, demanded);
        }
        Pair pair = new Pair(supplied, demanded);
        Boolean fits = compared.get(pair);
        if (fits == null) {
            fits = partsFit(supplied, demanded);
            compared.put(pair, fits);
        }
        return fits;
    }

    /** Uses of a quantifier at one argument share a node, so that it is built and compared once. */
    Type instance(Quantified type, Type argument) {
        return instances.computeIfAbsent(new Pair(type, argument), unused -> type.instantiate(argument));
    }

    public boolean equivalent(Type left, Type right) {
        return fits(left, right) && fits(right, left);
    }

    private boolean partsFit(Type supplied, Type demanded) {
        if (supplied instanceof Quantified left && demanded instanceof Quantified right) {
            Atom variable = commonVariable(left, right);
            return fits(open(left, variable), open(right, variable));
        }
        if (supplied.connective().isShift()) {
            return fits(demanded.part(0), supplied.part(0));
        }
        boolean invariant = isInvariant(supplied);
        for (int i = 0; i < supplied.parts().size(); i++) {
            if (!fits(supplied.part(i), demanded.part(i)) || (invariant && !fits(demanded.part(i), supplied.part(i)))) {
                return false;
            }
        }
        return true;
    }

    /** {@code left ∧ right}. It never invents a {@code Top}: two different heads, at any depth, have no bound. */
    public Optional<Type> merge(Type left, Type right) {
        return bound(left, right, true);
    }

    /** Under a shift the order flips, and the lower bound becomes an upper one. */
    private Optional<Type> bound(Type left, Type right, boolean lower) {
        if (left == right || right.is(Connective.HOLE)) {
            return Optional.of(left);
        }
        if (left.is(Connective.HOLE)) {
            return Optional.of(right);
        }
        if (left.is(Connective.TOP, right.polarity())) {
            return Optional.of(lower ? right : left);
        }
        if (right.is(Connective.TOP, left.polarity())) {
            return Optional.of(lower ? left : right);
        }
        if (!sameHead(left, right)) {
            return Optional.empty();
        }
        if (left.parts().isEmpty()) {
            return Optional.of(left);
        }
        Map<Pair, Optional<Type>> known = lower ? meets : joins;
        Pair pair = new Pair(left, right);
        Optional<Type> bound = known.get(pair);
        if (bound == null) {
            bound = boundOfParts(left, right, lower);
            known.put(pair, bound);
        }
        return bound;
    }

    private Optional<Type> boundOfParts(Type left, Type right, boolean lower) {
        if (left instanceof Quantified first && right instanceof Quantified second) {
            Atom variable = commonVariable(first, second);
            Type body = open(first, variable);
            return bound(body, open(second, variable), lower)
                    .map(merged -> merged == body ? left : new Quantified(variable, merged));
        }
        if (isInvariant(left) && !fits(left, right)) {
            return Optional.empty();
        }
        Type[] parts = new Type[left.parts().size()];
        for (int i = 0; i < parts.length; i++) {
            Optional<Type> part = bound(
                    left.part(i), right.part(i), lower != left.connective().isShift());
            if (part.isEmpty()) {
                return part;
            }
            parts[i] = part.get();
        }
        return Optional.of(left.withParts(Arrays.asList(parts)));
    }

    private static boolean isInvariant(Type type) {
        return type instanceof Declared declared && !declared.definition().isPlain();
    }

    static boolean sameHead(Type left, Type right) {
        if (left instanceof Quantified first && right instanceof Quantified second) {
            return first.polarity() == second.polarity()
                    && first.variable().polarity() == second.variable().polarity();
        }
        if (left instanceof Declared first && right instanceof Declared second) {
            return first.definition() == second.definition();
        }
        return left instanceof Atom ? left == right : left.is(right.connective(), right.polarity());
    }

    /** A variable that is free in neither type: bound names do not matter. */
    private static Atom commonVariable(Quantified left, Quantified right) {
        return left.variable() == right.variable()
                ? left.variable()
                : left.variable().fresh();
    }

    static Type open(Quantified type, Atom variable) {
        return type.variable() == variable ? type.body() : type.instantiate(variable);
    }
}
