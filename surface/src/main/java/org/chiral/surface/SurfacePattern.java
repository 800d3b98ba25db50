package org.chiral.surface;

import java.math.BigInteger;
import java.util.List;
import org.chiral.core.Side;

/** A pattern of the surface languages. A span leaves out the brackets that group it. */
public sealed interface SurfacePattern {
    Span span();

    /** The patterns directly inside it, in the order of the text. */
    default List<SurfacePattern> parts() {
        return List.of();
    }

    /** {@code x}, {@code _} or {@code (x : T)}. */
    record Variable(Binder binder) implements SurfacePattern {
        @Override
        public Span span() {
            return binder.span();
        }
    }

    /** {@code (p : T)}, with its brackets, where p is no variable. */
    record Annotated(Span span, SurfacePattern pattern, TypeExpr type) implements SurfacePattern {
        @Override
        public List<SurfacePattern> parts() {
            return List.of(pattern);
        }
    }

    /** {@code 3} or {@code -3}. */
    record Literal(Span span, BigInteger value) implements SurfacePattern {}

    /** {@code true} or {@code false}. */
    record Truth(Span span, boolean value) implements SurfacePattern {}

    /** {@code ()}. */
    record Unit(Span span) implements SurfacePattern {}

    /** {@code (p, q)}. A longer tuple nests to the right. */
    record Pair(Span span, SurfacePattern left, SurfacePattern right) implements SurfacePattern {
        @Override
        public List<SurfacePattern> parts() {
            return List.of(left, right);
        }
    }

    /** {@code inl p} or {@code inr p}. */
    record Injection(Span span, Side side, SurfacePattern payload) implements SurfacePattern {
        @Override
        public List<SurfacePattern> parts() {
            return List.of(payload);
        }
    }

    /** {@code K p … p}. */
    record Constructor(Span span, Term.MemberName name, List<SurfacePattern> parts) implements SurfacePattern {}
}
