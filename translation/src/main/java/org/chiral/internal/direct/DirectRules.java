package org.chiral.internal.direct;

import java.util.Map;
import java.util.Optional;
import org.chiral.embedding.Annotation;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.Symbol;
import org.chiral.surface.Term;
import org.chiral.surface.internal.Form;

/** The rules of one section of the paper, at work on one item. A type travels with the place that it comes from. */
interface DirectRules {
    /** Why there is no rule for a form, as a clause; empty if there is one. */
    Optional<String> lacks(Form form);

    /** Whether a term is synthesisable as it stands, with no upshift around it. */
    boolean synthesises(Term term);

    /** Binds the name of a {@code rec} to its signature. */
    void recursive(Symbol name, Annotation signature);

    /** Checks an item's body against its signature. */
    void checkItem(Annotation signature, Term body);

    /** Synthesises the type of the body of an item with no signature. */
    Annotation synthesiseItem(Term body);

    /** The types that were synthesised for the open variables. */
    Map<String, SurfaceType> context();
}
