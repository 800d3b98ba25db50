package org.chiral.internal.sites;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.chiral.Site;
import org.chiral.embedding.Annotation;
import org.chiral.internal.types.Substitutions;
import org.chiral.surface.DataType;
import org.chiral.surface.Former;
import org.chiral.surface.Span;
import org.chiral.surface.SurfacePattern;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.Symbol;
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

    /** The type of what has a member of the owner. One without parameters is known from the member alone. */
    static @Nullable KnownType ofOwner(DataType owner, Span at, @Nullable KnownType known) {
        boolean written = known != null && known.type.declaration() == owner;
        return written || !owner.parameters().isEmpty()
                ? known
                : new KnownType(owner.generic(), Site.Status.CARRIED, at, at, null);
    }

    /** The type of a field of a constructor, or of an object. It points at what the annotation or the declaration writes. */
    KnownType field(DataType.Member member, int index, Substitutions substitutions) {
        DataType owner = member.owner();
        SurfaceType declared = member.types().get(index);
        if (type.declaration() != owner) {
            return narrowed(SurfaceType.HOLE, null);
        }
        List<Symbol> parameters = owner.parameters();
        if (!declared.mayMention(parameters::contains)) {
            TypeExpr written = member.written().get(index);
            return new KnownType(declared, status, written.span(), entry, written).carried();
        }
        int parameter = parameterOf(declared, parameters);
        if (parameter >= 0) {
            TypeExpr argument = syntax instanceof TypeExpr.Named named
                            && named.symbol() == null
                            && type.alias().isEmpty()
                    ? named.arguments().get(parameter)
                    : syntaxOf(parameter);
            return narrowed(type.part(parameter), argument);
        }
        Map<Symbol, SurfaceType> arguments = new HashMap<>();
        boolean same = declared.declaration() == owner;
        for (int i = 0; i < parameters.size(); i++) {
            arguments.put(parameters.get(i), type.part(i));
            same = same && parameterOf(declared.part(i), parameters) == i;
        }
        return same ? carried() : narrowed(substitutions.apply(declared, arguments), null);
    }

    private static int parameterOf(SurfaceType type, List<Symbol> parameters) {
        return type.former() == Former.ATOM ? parameters.indexOf(type.symbol()) : -1;
    }

    /** The type of a part that a pattern takes out. */
    static @Nullable KnownType inside(
            SurfacePattern pattern, int index, @Nullable KnownType whole, Substitutions substitutions) {
        if (pattern instanceof SurfacePattern.Constructor constructor) {
            DataType.Member member = Objects.requireNonNull(constructor.name().member());
            KnownType owner = ofOwner(member.owner(), pattern.span(), whole);
            return owner == null ? null : owner.field(member, index, substitutions);
        }
        if (whole == null) {
            return null;
        }
        return pattern instanceof SurfacePattern.Injection injection
                ? whole.part(Former.SUM, injection.side().index())
                : whole.part(Former.PRODUCT, index);
    }

    /** The same origin, for a type that is made from this one. */
    KnownType with(SurfaceType other) {
        return narrowed(other, null);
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
