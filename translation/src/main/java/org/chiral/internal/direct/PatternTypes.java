package org.chiral.internal.direct;

import java.util.List;
import java.util.function.Predicate;
import org.chiral.core.Side;
import org.chiral.embedding.Annotation;
import org.chiral.surface.Former;
import org.chiral.surface.SurfacePattern;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.TypeExpr;

/** What patterns say of the type that they take apart. */
final class PatternTypes {
    private PatternTypes() {}

    /** The type that a pattern's outermost form is for. Its parts are those of the received type, if that has the form. */
    static Annotation head(SurfacePattern pattern, Annotation received, SideConditions conditions) {
        if (pattern instanceof SurfacePattern.Variable variable) {
            TypeExpr written = variable.binder().annotation();
            return written == null ? received : conditions.annotation(written);
        }
        if (pattern instanceof SurfacePattern.Annotated annotated) {
            return conditions.annotation(annotated.type());
        }
        if (pattern instanceof SurfacePattern.Constructor constructor) {
            return MemberTypes.shaped(
                    received, MemberTypes.member(constructor.name()).owner());
        }
        if (!pattern.parts().isEmpty()) {
            return received.shaped(pattern instanceof SurfacePattern.Pair ? Former.PRODUCT : Former.SUM);
        }
        return Annotation.fixed(
                pattern instanceof SurfacePattern.Literal
                        ? SurfaceType.INT
                        : pattern instanceof SurfacePattern.Truth ? SurfaceType.BOOL : SurfaceType.UNIT);
    }

    /** As much of the type as the patterns show between them, with holes for the rest. The earlier pattern decides. */
    static SurfaceType shown(List<SurfacePattern> patterns, SideConditions conditions) {
        SurfaceType first = SurfaceType.HOLE;
        for (SurfacePattern pattern : patterns) {
            SurfaceType type = head(pattern, Annotation.HOLE, conditions).type();
            if (!type.hasHoles() && (first == SurfaceType.HOLE || first.former() == type.former())) {
                return type;
            }
            first = first == SurfaceType.HOLE ? type : first;
        }
        return switch (first.former()) {
            case PRODUCT ->
                SurfaceType.of(
                        Former.PRODUCT,
                        shown(parts(patterns, SurfacePattern.Pair.class::isInstance, 0), conditions),
                        shown(parts(patterns, SurfacePattern.Pair.class::isInstance, 1), conditions));
            case SUM ->
                SurfaceType.of(
                        Former.SUM,
                        shown(parts(patterns, injects(Side.LEFT), 0), conditions),
                        shown(parts(patterns, injects(Side.RIGHT), 0), conditions));
            default -> first;
        };
    }

    private static Predicate<SurfacePattern> injects(Side side) {
        return pattern -> pattern instanceof SurfacePattern.Injection injection && injection.side() == side;
    }

    private static List<SurfacePattern> parts(
            List<SurfacePattern> patterns, Predicate<SurfacePattern> form, int index) {
        return patterns.stream()
                .filter(form)
                .map(pattern -> pattern.parts().get(index))
                .toList();
    }
}
