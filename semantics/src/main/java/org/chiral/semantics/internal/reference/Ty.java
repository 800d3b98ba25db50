package org.chiral.semantics.internal.reference;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.chiral.surface.Former;
import org.jspecify.annotations.Nullable;

/** A type of the reference typechecker. */
sealed interface Ty {
    Ty INT = of(Former.INT);
    Ty UNIT = of(Former.UNIT);
    Ty BOOL = of(Former.SUM, UNIT, UNIT);

    /** A former over its parts. */
    record Con(Former former, List<Ty> parts) implements Ty {}

    /** {@code forall}, as the function from an argument to the instance. */
    record All(UnaryOperator<Ty> instance) implements Ty {}

    /** An opaque type, or the variable of an open quantifier. */
    final class Rigid implements Ty {}

    /** A type that unification has yet to find. */
    final class Unknown implements Ty {
        private @Nullable Ty solution;
    }

    static Ty of(Former former, Ty... parts) {
        return new Con(former, List.of(parts));
    }

    default Ty solved() {
        return this instanceof Unknown unknown && unknown.solution != null ? unknown.solution.solved() : this;
    }

    default boolean mentions(Ty leaf) {
        return mentions(leaf, Collections.newSetFromMap(new IdentityHashMap<>()));
    }

    /** A type may be a shared graph, so each node is visited once. */
    private boolean mentions(Ty leaf, Set<Ty> seen) {
        Ty type = solved();
        if (type instanceof Con con) {
            return seen.add(con) && con.parts.stream().anyMatch(part -> part.mentions(leaf, seen));
        }
        return type instanceof All all ? all.instance.apply(new Rigid()).mentions(leaf, seen) : type == leaf;
    }

    default Ty replace(Rigid variable, Ty image) {
        Ty type = solved();
        if (type instanceof Con con) {
            return new Con(
                    con.former,
                    con.parts.stream()
                            .map(part -> part.replace(variable, image))
                            .toList());
        }
        if (type instanceof All all) {
            return new All(argument -> all.instance.apply(argument).replace(variable, image));
        }
        return type == variable ? image : type;
    }

    static boolean unify(Ty first, Ty second) {
        return unify(first, second, new IdentityHashMap<>());
    }

    private static boolean unify(Ty first, Ty second, Map<Ty, Ty> met) {
        Ty left = first.solved();
        Ty right = second.solved();
        if (left == right || met.put(left, right) == right) {
            return true;
        }
        if (left instanceof Unknown unknown) {
            unknown.solution = right.mentions(unknown) ? null : right;
            return unknown.solution != null;
        }
        if (right instanceof Unknown) {
            return unify(right, left, met);
        }
        if (left instanceof All one && right instanceof All other) {
            Rigid variable = new Rigid();
            return unify(one.instance.apply(variable), other.instance.apply(variable), met);
        }
        return left instanceof Con one
                && right instanceof Con other
                && one.former == other.former
                && IntStream.range(0, one.parts.size()).allMatch(i -> unify(one.parts.get(i), other.parts.get(i), met));
    }
}
