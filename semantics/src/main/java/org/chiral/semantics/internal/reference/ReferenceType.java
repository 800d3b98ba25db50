package org.chiral.semantics.internal.reference;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.chiral.surface.Former;
import org.chiral.surface.Item;
import org.jspecify.annotations.Nullable;

/**
 * A type of the reference typechecker. It may be a shared graph, so equality is identity.
 *
 * <p>Each variable has a date of birth, and an unknown may only be solved with variables that are no younger. That is
 * the escape check; it also lets a walk pass over any part that is too old to hold what it looks for.
 */
abstract sealed class ReferenceType {
    static final ReferenceType INT = of(Former.INT);
    static final ReferenceType UNIT = of(Former.UNIT);
    static final ReferenceType BOOL = of(Former.SUM, UNIT, UNIT);

    /** No free variable of the type was born after this. */
    int date;

    private ReferenceType(int date) {
        this.date = date;
    }

    /** A former over its parts. */
    static final class Con extends ReferenceType {
        final Former former;
        final List<ReferenceType> parts;

        /** That of a declared type. */
        final Item.@Nullable Data declaration;

        Con(Former former, List<ReferenceType> parts) {
            this(former, null, parts);
        }

        Con(Former former, Item.@Nullable Data declaration, List<ReferenceType> parts) {
            super(latest(parts));
            this.former = former;
            this.declaration = declaration;
            this.parts = parts;
        }
    }

    /** {@code forall}, as the function from an argument to the instance. */
    static final class All extends ReferenceType {
        final UnaryOperator<ReferenceType> instance;

        All(int date, UnaryOperator<ReferenceType> instance) {
            super(date);
            this.instance = instance;
        }
    }

    /** The variable of a {@code /\}. With the date 0 it is in scope everywhere, as an opaque type is. */
    static final class Rigid extends ReferenceType {
        Rigid(int date) {
            super(date);
        }
    }

    /** A type that unification has yet to find. */
    static final class Unknown extends ReferenceType {
        @Nullable
        ReferenceType solution;

        Unknown(int date) {
            super(date);
        }
    }

    static ReferenceType of(Former former, ReferenceType... parts) {
        return new Con(former, List.of(parts));
    }

    static int latest(List<ReferenceType> types) {
        return types.stream().mapToInt(type -> type.solved().date).max().orElse(0);
    }

    ReferenceType solved() {
        if (this instanceof Unknown unknown && unknown.solution != null) {
            unknown.solution = unknown.solution.solved();
            return unknown.solution;
        }
        return this;
    }

    ReferenceType replace(Rigid variable, ReferenceType image) {
        return replace(variable, image, new HashMap<>());
    }

    private ReferenceType replace(Rigid variable, ReferenceType image, Map<ReferenceType, ReferenceType> done) {
        ReferenceType type = solved();
        if (type.date < variable.date) {
            return type;
        }
        if (type instanceof Con con) {
            ReferenceType copy = done.get(con);
            if (copy == null) {
                copy = new Con(
                        con.former,
                        con.declaration,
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
