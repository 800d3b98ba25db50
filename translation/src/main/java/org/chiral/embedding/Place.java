package org.chiral.embedding;

import java.util.Optional;
import org.chiral.core.Origin;
import org.chiral.surface.Binder;
import org.chiral.surface.Span;
import org.chiral.surface.Term;

/**
 * The surface text that a core node came from.
 *
 * @param term the term at the span, unless that is a binder or a name
 * @param annotation the type that the node carries
 */
public record Place(Span span, Optional<Term> term, Optional<Annotation> annotation, boolean isPlumbing)
        implements Origin {
    /** For a node whose type is the term's, or is what the context asks of the term. It can take the blame. */
    public static Place of(Term term) {
        return new Place(term.span(), Optional.of(term), Optional.empty(), false);
    }

    /** For a node that states the type of a binder. */
    public static Place of(Binder binder) {
        return of(binder.span());
    }

    /** For a name. */
    public static Place of(Span span) {
        return new Place(span, Optional.empty(), Optional.empty(), false);
    }

    /** For the other nodes in a term's translation. */
    public static Place within(Term term) {
        return new Place(term.span(), Optional.of(term), Optional.empty(), true);
    }

    /** The same place, for a node that carries this annotation. */
    public Place carrying(Annotation carried) {
        return new Place(span, term, Optional.of(carried), isPlumbing);
    }

    @Override
    public int offset() {
        return span.start();
    }
}
