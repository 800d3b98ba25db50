package org.chiral.embedding.internal;

import org.chiral.core.TypeDefinition;
import org.chiral.embedding.Annotation;
import org.chiral.embedding.ItemContext;
import org.chiral.embedding.Place;
import org.chiral.surface.DataType;
import org.chiral.surface.Term;

/** What the equations need to know of declared types and patterns, beyond what a plug-in may ask. */
public interface FlatContext extends ItemContext {
    /** The flat form of a match or a constructor; any other term as it is. */
    Term flat(Term term);

    /** Who takes the blame for a term, which flattening may have made. */
    Place place(Term term);

    /** The core type that a declaration becomes. */
    TypeDefinition definition(DataType type);

    /** The payload of a constructor, or the type of a field, at the arguments that an annotation gives. */
    Annotation payload(DataType.Member member, Annotation whole);
}
