package org.chiral.internal.sites;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.chiral.Site;
import org.chiral.embedding.Annotation;
import org.chiral.surface.Former;
import org.chiral.surface.Span;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.Term;
import org.chiral.surface.TypeExpr;
import org.jspecify.annotations.Nullable;

/**
 * A type that the text gives to a term or a binder.
 *
 * @param source the annotation or the literal that it comes from, which may be in an earlier item
 * @param entry where it enters this item: the source, or the use of the earlier item
 * @param syntax the annotation at the source, so that a part of the type can point at a part of it
 */
public record KnownType(
        SurfaceType type,
        Site.Status status,
        Span source,
        Span entry,
        @Nullable TypeExpr syntax) {
    public static KnownType written(TypeExpr syntax, SurfaceType type) {
        Site.Status status = syntax instanceof TypeExpr.Inferred ? Site.Status.INFERRED : Site.Status.WRITTEN;
        return new KnownType(type, status, syntax.span(), syntax.span(), syntax);
    }

    /** The type of a literal or an operation, which its form declares. */
    static KnownType evident(Term term, SurfaceType type) {
        return new KnownType(type, Site.Status.CARRIED, term.span(), term.span(), null);
    }

    /** The same type, away from where it is written. */
    KnownType carried() {
        return status == Site.Status.WRITTEN ? new KnownType(type, Site.Status.CARRIED, source, entry, syntax) : this;
    }

    /** The same type, where it arrives only through a {@code /\} that inference has added. */
    KnownType inferred() {
        return new KnownType(type, Site.Status.INFERRED, source, entry, syntax);
    }

    /** One part of the type. If the type has another head, the part is a hole: known, but wrong. */
    KnownType part(Former head, int index) {
        if (type.former() != head) {
            return narrowed(SurfaceType.HOLE, null);
        }
        return narrowed(type.part(index), syntaxOf(index));
    }

    /** The body of a {@code forall}, with a type for its variable. */
    KnownType instance(UnaryOperator<SurfaceType> opened) {
        return type.former() == Former.FORALL
                ? narrowed(opened.apply(type), syntaxOf(0))
                : narrowed(SurfaceType.HOLE, null);
    }

    private @Nullable TypeExpr syntaxOf(int index) {
        return syntax == null ? null : syntax.part(index).orElse(null);
    }

    private KnownType narrowed(SurfaceType part, @Nullable TypeExpr written) {
        Span span = written == null ? source : written.span();
        return new KnownType(part, status, span, entry.equals(source) ? span : entry, written).carried();
    }

    public Annotation annotation() {
        return new Annotation(type, source, Optional.ofNullable(syntax));
    }
}
