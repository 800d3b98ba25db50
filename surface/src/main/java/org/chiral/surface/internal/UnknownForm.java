package org.chiral.surface.internal;

import org.chiral.surface.Term;

/** A visitor has met a form for which it has no case. */
public final class UnknownForm extends UnsupportedOperationException {
    private static final long serialVersionUID = 1L;

    private final transient Term term;

    public UnknownForm(Term term) {
        super("this visitor does not know declared types");
        this.term = term;
    }

    public Term term() {
        return term;
    }
}
