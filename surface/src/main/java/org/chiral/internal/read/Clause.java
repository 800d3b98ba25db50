package org.chiral.internal.read;

import java.util.List;
import org.chiral.surface.Binder;
import org.chiral.surface.Former;
import org.chiral.surface.Span;
import org.chiral.surface.SurfacePattern;
import org.chiral.surface.Symbol;
import org.chiral.surface.Term;
import org.chiral.surface.TypeExpr;
import org.chiral.surface.internal.Patterns;
import org.jspecify.annotations.Nullable;

/**
 * What {@code f p … p : T = t} gives f.
 *
 * @param signature present if there is a result type T and each parameter has a type; those types stand only here
 * @param function {@code \p … p. t}. Where there is T and no signature, t is ascribed T.
 */
record Clause(@Nullable TypeExpr signature, Term function) {
    /** The span is that of the body with its brackets. */
    static Clause of(List<SurfacePattern> parameters, @Nullable TypeExpr result, Term body, Span last) {
        TypeExpr signature = signature(parameters, result);
        Term function = result == null || signature != null
                ? body
                : new Term.Ascription(TypeLowering.between(result.span(), last), body, result);
        for (int i = parameters.size() - 1; i >= 0; i--) {
            SurfacePattern parameter = parameters.get(i);
            Span span = TypeLowering.between(parameter.span(), last);
            function = lambda(span, signature == null ? parameter : withoutType(parameter), function);
        }
        return new Clause(signature, function);
    }

    /** {@code \p. t} is {@code \v. case v of { p => t }}, unless p is a name. A type round p goes to v. */
    static Term lambda(Span span, SurfacePattern parameter, Term body) {
        if (parameter instanceof SurfacePattern.Variable name) {
            return new Term.Lambda(span, name.binder(), body);
        }
        SurfacePattern pattern = withoutType(parameter);
        Symbol whole = new Symbol(Patterns.WHOLE, pattern.span());
        Term match = new Term.Match(
                TypeLowering.between(pattern.span(), span),
                new Term.Variable(pattern.span(), Patterns.WHOLE, whole),
                List.of(new Term.Row(pattern, body)));
        return new Term.Lambda(span, new Binder(parameter.span(), whole, type(parameter)), match);
    }

    private static @Nullable TypeExpr signature(List<SurfacePattern> parameters, @Nullable TypeExpr result) {
        TypeExpr signature = result;
        for (int i = parameters.size() - 1; i >= 0 && signature != null; i--) {
            TypeExpr type = type(parameters.get(i));
            signature = type == null
                    ? null
                    : new TypeExpr.Compound(
                            TypeLowering.between(parameters.get(i).span(), signature.span()),
                            Former.FUNCTION,
                            List.of(type, signature));
        }
        return signature;
    }

    private static @Nullable TypeExpr type(SurfacePattern pattern) {
        if (pattern instanceof SurfacePattern.Variable name) {
            return name.binder().annotation();
        }
        return pattern instanceof SurfacePattern.Annotated annotated ? annotated.type() : null;
    }

    private static SurfacePattern withoutType(SurfacePattern pattern) {
        if (pattern instanceof SurfacePattern.Variable name) {
            return new SurfacePattern.Variable(
                    new Binder(name.span(), name.binder().symbol(), null));
        }
        return pattern instanceof SurfacePattern.Annotated annotated ? annotated.pattern() : pattern;
    }
}
