package org.chiral.semantics.internal.reference;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Makes two types of the reference typechecker equal, by solving their unknowns. */
final class Unification {
    private final Map<ReferenceType, ReferenceType> met = new HashMap<>();

    private Unification() {}

    static boolean succeeds(ReferenceType first, ReferenceType second) {
        return new Unification().unify(first, second);
    }

    private boolean unify(ReferenceType first, ReferenceType second) {
        ReferenceType left = first.solved();
        ReferenceType right = second.solved();
        if (left == right || met.put(left, right) == right) {
            return true;
        }
        if (left instanceof ReferenceType.Unknown unknown) {
            unknown.solution = admits(unknown, right, new HashSet<>()) ? right : null;
            return unknown.solution != null;
        }
        if (right instanceof ReferenceType.Unknown) {
            return unify(right, left);
        }
        if (left instanceof ReferenceType.All one && right instanceof ReferenceType.All other) {
            ReferenceType variable = new ReferenceType.Rigid(0);
            return unify(one.instance.apply(variable), other.instance.apply(variable));
        }
        return left instanceof ReferenceType.Con one
                && right instanceof ReferenceType.Con other
                && one.former == other.former
                && one.declaration == other.declaration
                && IntStream.range(0, one.parts.size()).allMatch(i -> unify(one.parts.get(i), other.parts.get(i)));
    }

    /** The type holds neither the unknown nor a younger rigid variable. Its younger unknowns take the unknown's date. */
    private static boolean admits(ReferenceType.Unknown unknown, ReferenceType candidate, Set<ReferenceType> seen) {
        ReferenceType type = candidate.solved();
        if (type.date < unknown.date || !seen.add(type)) {
            return true;
        }
        if (type instanceof ReferenceType.Unknown) {
            type.date = unknown.date;
            return type != unknown;
        }
        if (type instanceof ReferenceType.Rigid) {
            return false;
        }
        List<ReferenceType> parts = type instanceof ReferenceType.All all
                ? List.of(all.instance.apply(new ReferenceType.Rigid(0)))
                : ((ReferenceType.Con) type).parts;
        boolean admitted = parts.stream().allMatch(part -> admits(unknown, part, seen));
        type.date = ReferenceType.latest(parts);
        return admitted;
    }
}
