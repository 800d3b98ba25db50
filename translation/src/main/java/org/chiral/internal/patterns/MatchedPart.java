package org.chiral.internal.patterns;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.chiral.core.Side;
import org.chiral.surface.Binder;
import org.chiral.surface.DataType;
import org.chiral.surface.SurfacePattern;
import org.jspecify.annotations.Nullable;

/** A scrutinee, or a part of it, with what the rows of one match say there. */
public final class MatchedPart {
    private final @Nullable MatchedPart parent;
    private final Map<BigInteger, List<MatchedPart>> children = new HashMap<>(2);
    private final List<SurfacePattern.Annotated> annotations = new ArrayList<>(0);
    private final List<Binder> binders = new ArrayList<>(1);
    private @Nullable SurfacePattern shape;

    MatchedPart(@Nullable MatchedPart parent) {
        this.parent = parent;
    }

    /** A pattern that tests it, if any does. It is `true` or `false` only if no row has an injection here. */
    public @Nullable SurfacePattern shape() {
        return shape;
    }

    /** What lies under one of its heads; empty if no row has that head here. */
    public List<MatchedPart> children(BigInteger head) {
        return children.getOrDefault(head, List.of());
    }

    public List<SurfacePattern.Annotated> annotations() {
        return annotations;
    }

    /** The variables that name it, {@code _} among them. */
    public List<Binder> binders() {
        return binders;
    }

    /** The type whose constructors test it, if any do. */
    public @Nullable DataType declaration() {
        return shape == null ? null : declaration(shape);
    }

    /** How many heads its type has; 0 for the integers. */
    int width() {
        DataType declaration = declaration();
        if (declaration != null) {
            return declaration.members().size();
        }
        return isSum(shape) ? 2 : shape instanceof SurfacePattern.Literal ? 0 : 1;
    }

    /** The {@code ()} in {@code true}, which is {@code inl ()}. An {@code if} sees to it. */
    boolean isImplied() {
        return parent != null && parent.shape instanceof SurfacePattern.Truth;
    }

    /** False if an earlier row takes it for another kind of value. */
    boolean testedBy(SurfacePattern pattern) {
        SurfacePattern earlier = shape;
        if (earlier != null
                && !(isSum(earlier) && isSum(pattern))
                && (earlier.getClass() != pattern.getClass() || declaration(earlier) != declaration(pattern))) {
            return false;
        }
        if (earlier == null
                || (earlier instanceof SurfacePattern.Truth && pattern instanceof SurfacePattern.Injection)) {
            shape = pattern;
        }
        return true;
    }

    List<MatchedPart> open(BigInteger head, int count) {
        return children.computeIfAbsent(head, unused -> {
            List<MatchedPart> parts = new ArrayList<>(count);
            while (parts.size() < count) {
                parts.add(new MatchedPart(this));
            }
            return parts;
        });
    }

    /** The least natural number that no row has here. */
    BigInteger unmentioned() {
        BigInteger number = BigInteger.ZERO;
        while (children.containsKey(number)) {
            number = number.add(BigInteger.ONE);
        }
        return number;
    }

    /** The integer that a pattern is, or the place of its constructor among those of its type. */
    static BigInteger head(SurfacePattern pattern) {
        if (pattern instanceof SurfacePattern.Literal literal) {
            return literal.value();
        }
        if (pattern instanceof SurfacePattern.Constructor constructor) {
            return BigInteger.valueOf(
                    Objects.requireNonNull(constructor.name().member()).index());
        }
        boolean second = pattern instanceof SurfacePattern.Truth truth
                ? !truth.value()
                : pattern instanceof SurfacePattern.Injection injection && injection.side() == Side.RIGHT;
        return second ? BigInteger.ONE : BigInteger.ZERO;
    }

    static @Nullable DataType declaration(SurfacePattern pattern) {
        return pattern instanceof SurfacePattern.Constructor constructor
                ? Objects.requireNonNull(constructor.name().member()).owner()
                : null;
    }

    private static boolean isSum(@Nullable SurfacePattern pattern) {
        return pattern instanceof SurfacePattern.Truth || pattern instanceof SurfacePattern.Injection;
    }
}
