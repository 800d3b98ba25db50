package org.chiral.semantics.internal.reference;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.chiral.surface.Former;
import org.jspecify.annotations.Nullable;

/**
 * A type of the reference typechecker. It may be a shared graph, so equality is identity.
 *
 * <p>Each variable has a date of birth, and an unknown may only be solved with variables that are no younger. That is
 * the escape check; it also lets a walk pass over any part that is too old to hold what it looks for.
 */
abstract sealed class Ty {
    static final Ty INT = of(Former.INT);
    static final Ty UNIT = of(Former.UNIT);
    static final Ty BOOL = of(Former.SUM, UNIT, UNIT);

    /** No free variable of the type was born after this. */
    int date;

    private Ty(int date) {
        this.date = date;
    }

    /** A former over its parts. */
    static final class Con extends Ty {
        final Former former;
        final List<Ty> parts;

        Con(Former former, List<Ty> parts) {
            super(latest(parts));
            this.former = former;
            this.parts = parts;
        }
    }

    /** {@code forall}, as the function from an argument to the instance. */
    static final class All extends Ty {
        final UnaryOperator<Ty> instance;

        All(int date, UnaryOperator<Ty> instance) {
            super(date);
            this.instance = instance;
        }
    }

    /** The variable of a {@code /\}. With the date 0 it is in scope everywhere, as an opaque type is. */
    static final class Rigid extends Ty {
        Rigid(int date) {
            super(date);
        }
    }

    /** A type that unification has yet to find. */
    static final class Unknown extends Ty {
        @Nullable
        Ty solution;

        Unknown(int date) {
            super(date);
        }
    }

    static Ty of(Former former, Ty... parts) {
        return new Con(former, List.of(parts));
    }

    static int latest(List<Ty> types) {
        return types.stream().mapToInt(type -> type.solved().date).max().orElse(0);
    }

    Ty solved() {
        if (this instanceof Unknown unknown && unknown.solution != null) {
            unknown.solution = unknown.solution.solved();
            return unknown.solution;
        }
        return this;
    }

    Ty replace(Rigid variable, Ty image) {
        return replace(variable, image, new HashMap<>());
    }

    private Ty replace(Rigid variable, Ty image, Map<Ty, Ty> done) {
        Ty type = solved();
        if (type.date < variable.date) {
            return type;
        }
        if (type instanceof Con con) {
            Ty copy = done.get(con);
            if (copy == null) {
                copy = new Con(
                        con.former,
                        con.parts.stream()
                                .map(part -> part.replace(variable, image, done))
                                .toList());
                done.put(con, copy);
            }
            return copy;
        }
        if (type instanceof All all) {
            return new All(
                    latest(List.of(all, image)),
                    argument -> all.instance.apply(argument).replace(variable, image));
        }
        return type == variable ? image : type;
    }
}
