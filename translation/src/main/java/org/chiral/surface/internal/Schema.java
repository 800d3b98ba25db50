package org.chiral.surface.internal;

import org.chiral.surface.Former;
import org.chiral.surface.Span;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.Symbol;

/** The types in a textbook rule. They are surface types, whose atoms are the rule's metavariables. */
public final class Schema {
    public static final SurfaceType A = metavariable("A");
    public static final SurfaceType B = metavariable("B");
    public static final SurfaceType C = metavariable("C");

    /** The {@code a} of {@code forall a. A}, which A may mention. */
    public static final SurfaceType VARIABLE = metavariable("a");

    public static final SurfaceType FORALL = SurfaceType.forall(VARIABLE.symbol(), A);

    /** A, with B for a. */
    public static final SurfaceType INSTANCE = metavariable("A[B/a]");

    static final SurfaceType FUNCTION = SurfaceType.of(Former.FUNCTION, A, B);
    static final SurfaceType PRODUCT = SurfaceType.of(Former.PRODUCT, A, B);
    static final SurfaceType SUM = SurfaceType.of(Former.SUM, A, B);
    static final SurfaceType WITH = SurfaceType.of(Former.WITH, A, B);
    static final SurfaceType BANG = SurfaceType.of(Former.BANG, A);

    private Schema() {}

    private static SurfaceType metavariable(String name) {
        return SurfaceType.atom(new Symbol(name, Span.NONE));
    }

    public static boolean isMetavariable(SurfaceType schema) {
        return schema.former() == Former.ATOM;
    }

    /** Whether the schema is one type, such as {@code Bool}. */
    public static boolean isClosed(SurfaceType schema) {
        for (SurfaceType part : schema.parts()) {
            if (!isClosed(part)) {
                return false;
            }
        }
        return !isMetavariable(schema);
    }
}
