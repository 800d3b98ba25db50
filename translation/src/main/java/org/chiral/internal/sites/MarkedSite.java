package org.chiral.internal.sites;

import java.util.Optional;
import java.util.function.Function;
import org.chiral.Language;
import org.chiral.Range;
import org.chiral.Site;
import org.chiral.embedding.Need;
import org.chiral.internal.types.ShownNames;
import org.chiral.internal.types.TypePrinter;
import org.chiral.surface.Binder;
import org.chiral.surface.Span;
import org.chiral.surface.Term;
import org.chiral.surface.internal.Patterns;
import org.jspecify.annotations.Nullable;

/**
 * A place where an embedding asked for a type.
 *
 * @param known null if the site is missing
 */
public record MarkedSite(
        Subject subject, Need need, @Nullable KnownType known) {
    /** What the type is needed of. */
    public sealed interface Subject {}

    /** A term, which an ascription would annotate. */
    public record OfTerm(Term term) implements Subject {}

    /** A binder, which takes an annotation of its own. */
    public record OfBinder(Binder binder) implements Subject {}

    /** An open variable, at its first use. Its {@code assume} would take the annotation. */
    public record OfOpenVariable(Term.Variable use) implements Subject {}

    public Span span() {
        if (subject instanceof OfTerm site) {
            return site.term().span();
        }
        return subject instanceof OfBinder site
                ? site.binder().symbol().span()
                : ((OfOpenVariable) subject).use().span();
    }

    /** As in "the parameter `x`". */
    public String what() {
        if (subject instanceof OfBinder site) {
            return need.what() + " `" + Patterns.written(site.binder().symbol()) + "`";
        }
        return subject instanceof OfOpenVariable site
                ? need.what() + " `" + site.use().name() + "`"
                : need.what();
    }

    public Site placed(Function<Span, Range> ranges, Language language, ShownNames names) {
        Optional<KnownType> given = Optional.ofNullable(known);
        return new Site(
                ranges.apply(span()),
                "the type of " + what(),
                given.map(KnownType::status).orElse(Site.Status.MISSING),
                given.map(type -> TypePrinter.brief(type.type(), language, names)),
                given.filter(type -> type.status() != Site.Status.INFERRED).map(type -> ranges.apply(type.entry())));
    }
}
