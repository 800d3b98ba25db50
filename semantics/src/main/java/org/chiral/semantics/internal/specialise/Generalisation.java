package org.chiral.semantics.internal.specialise;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.chiral.semantics.internal.machine.Arithmetic;
import org.chiral.semantics.internal.machine.Value;
import org.jspecify.annotations.Nullable;

/**
 * Anti-unification: the most specific shape that covers an earlier shape and a value. A shape only ever grows more
 * general, and its open part is bounded, so a lambda has finitely many.
 */
final class Generalisation {
    private static final int MOST_PARTS = 32;

    private record Met(
            Symbolic shape,
            Symbolic.Parameter parameter,
            @Nullable Met next) {}

    private final List<Symbolic> arguments = new ArrayList<>();
    private final Map<Symbolic, Met> met = new IdentityHashMap<>();
    private int room = MOST_PARTS;
    private boolean widened;

    /** What the value has in the place of each parameter. */
    List<Symbolic> arguments() {
        return arguments;
    }

    /** Whether the earlier shapes did not cover their values. */
    boolean widened() {
        return widened;
    }

    /** Of two with the same maker, which is kept however many parts it has. */
    Symbolic.Made ofParts(Symbolic.Made shape, Symbolic.Made value) {
        Symbolic[] parts = new Symbolic[shape.parts.length];
        for (int i = 0; i < parts.length; i++) {
            parts[i] = of(shape.parts[i], value.parts[i]);
        }
        return new Symbolic.Made(shape.maker, parts);
    }

    Symbolic of(Symbolic shape, Symbolic value) {
        if ((shape == value && value.isClosed()) || areOneSmallInteger(shape, value)) {
            return shape;
        }
        if (shape instanceof Symbolic.Made old
                && value instanceof Symbolic.Made made
                && old.maker == made.maker
                && old.parts.length <= room) {
            room -= old.parts.length;
            return ofParts(old, made);
        }
        for (Met earlier = met.get(value); earlier != null; earlier = earlier.next) {
            if (earlier.shape == shape) {
                return earlier.parameter;
            }
        }
        Symbolic.Parameter parameter = new Symbolic.Parameter(arguments.size());
        widened |= !(shape instanceof Symbolic.Parameter old && old.index() == parameter.index());
        arguments.add(value);
        met.put(value, new Met(shape, parameter, met.get(value)));
        return parameter;
    }

    private static boolean areOneSmallInteger(Symbolic shape, Symbolic value) {
        return shape instanceof Symbolic.Literal old
                && old.value() instanceof Value.Int m
                && value instanceof Symbolic.Literal literal
                && literal.value() instanceof Value.Int n
                && Arithmetic.areSmall(m, n)
                && m.small() == n.small();
    }
}
