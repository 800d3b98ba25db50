package org.chiral.surface;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A type as it is written. What it means is a {@link SurfaceType}. A span leaves out the brackets that group it. */
public sealed interface TypeExpr {
    Span span();

    /** An operand of the operator, or the body of the {@code forall}; absent if it is not written out here. */
    default Optional<TypeExpr> part(int index) {
        if (this instanceof Compound compound) {
            return Optional.of(compound.parts().get(index));
        }
        return this instanceof Forall forall ? Optional.of(forall.body()) : Optional.empty();
    }

    /** {@code Int}, {@code Unit}, {@code Void}, {@code !T}, or an operator with its two operands. */
    record Compound(Span span, Former former, List<TypeExpr> parts) implements TypeExpr {}

    /** {@code Bool}, which is {@code Unit + Unit}. */
    record Bool(Span span) implements TypeExpr {}

    /** A type variable, linked to its symbol; or, with no symbol, an earlier {@code type} item and its arguments. */
    record Named(Span span, String name, @Nullable Symbol symbol, List<TypeExpr> arguments) implements TypeExpr {}

    /** The signature that a {@code let rec} does not have. The span is the name's. */
    record Omitted(Span span) implements TypeExpr {}

    /** {@code forall a. T}. */
    record Forall(Span span, Symbol variable, TypeExpr body) implements TypeExpr {}

    /**
     * A type that inference proposes.
     *
     * @param span the text that asks for it
     * @param parts the same for each of its parts; empty if that text asks for them all
     */
    record Inferred(Span span, SurfaceType type, List<TypeExpr> parts) implements TypeExpr {
        public Inferred(Span span, SurfaceType type) {
            this(span, type, List.of());
        }

        @Override
        public Optional<TypeExpr> part(int index) {
            return index < parts.size() ? Optional.of(parts.get(index)) : Optional.empty();
        }
    }
}
