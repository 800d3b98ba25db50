package org.chiral.semantics.internal.reference;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Makes two types of the reference typechecker equal, by solving their unknowns. */
final class Unification {
    private final Map<Ty, Ty> met = new HashMap<>();

    private Unification() {}

    static boolean succeeds(Ty first, Ty second) {
        return new Unification().unify(first, second);
    }

    private boolean unify(Ty first, Ty second) {
        Ty left = first.solved();
        Ty right = second.solved();
        if (left == right || met.put(left, right) == right) {
            return true;
        }
        if (left instanceof Ty.Unknown unknown) {
            unknown.solution = admits(unknown, right, new HashSet<>()) ? right : null;
            return unknown.solution != null;
        }
        if (right instanceof Ty.Unknown) {
            return unify(right, left);
        }
        if (left instanceof Ty.All one && right instanceof Ty.All other) {
            Ty variable = new Ty.Rigid(0);
            return unify(one.instance.apply(variable), other.instance.apply(variable));
        }
        return left instanceof Ty.Con one
                && right instanceof Ty.Con other
                && one.former == other.former
                && IntStream.range(0, one.parts.size()).allMatch(i -> unify(one.parts.get(i), other.parts.get(i)));
    }

    /** The type holds neither the unknown nor a younger rigid variable. Its younger unknowns take the unknown's date. */
    private static boolean admits(Ty.Unknown unknown, Ty candidate, Set<Ty> seen) {
        Ty type = candidate.solved();
        if (type.date < unknown.date || !seen.add(type)) {
            return true;
        }
        if (type instanceof Ty.Unknown) {
            type.date = unknown.date;
            return type != unknown;
        }
        if (type instanceof Ty.Rigid) {
            return false;
        }
        List<Ty> parts =
                type instanceof Ty.All all ? List.of(all.instance.apply(new Ty.Rigid(0))) : ((Ty.Con) type).parts;
        boolean admitted = parts.stream().allMatch(part -> admits(unknown, part, seen));
        type.date = Ty.latest(parts);
        return admitted;
    }
}
