package org.chiral.embedding;

import java.util.Arrays;
import java.util.Optional;
import org.chiral.surface.Former;
import org.chiral.surface.Span;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.Symbol;
import org.chiral.surface.TypeExpr;

/**
 * A surface type on its way to a shift.
 *
 * @param source where it is written, for messages; {@link Span#NONE} if it is not
 * @param syntax the type at the source, if that is an annotation, so that a message can point at one part of it
 */
public record Annotation(SurfaceType type, Span source, Optional<TypeExpr> syntax) {
    public static final Annotation HOLE = fixed(SurfaceType.HOLE);

    /** A type that the translation fixes, such as that of a literal. */
    public static Annotation fixed(SurfaceType type) {
        return new Annotation(type, Span.NONE, Optional.empty());
    }

    /**
     * This annotation if it has the given head; otherwise that head over holes. Nothing is rejected here: the checker
     * will meet the real type, and report the mismatch.
     */
    public Annotation shaped(Former head) {
        if (type.former() == head) {
            return this;
        }
        SurfaceType[] holes = new SurfaceType[head.arity()];
        Arrays.fill(holes, SurfaceType.HOLE);
        return fixed(
                head == Former.FORALL
                        ? SurfaceType.forall(new Symbol("a", Span.NONE), SurfaceType.HOLE)
                        : SurfaceType.of(head, holes));
    }

    /** One part of the {@link #shaped} annotation. */
    public Annotation part(Former head, int index) {
        if (type.former() != head) {
            return HOLE;
        }
        Optional<TypeExpr> written = syntax.flatMap(whole -> whole.part(index));
        return new Annotation(type.part(index), written.map(TypeExpr::span).orElse(source), written);
    }
}
