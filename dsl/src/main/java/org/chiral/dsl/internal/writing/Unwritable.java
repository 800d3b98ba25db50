package org.chiral.dsl.internal.writing;

import org.eclipse.emf.ecore.EObject;

/** No text of the language reads back as this model. */
public final class Unwritable extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final transient EObject culprit;

    Unwritable(EObject culprit, String message) {
        super(message);
        this.culprit = culprit;
    }

    public EObject culprit() {
        return culprit;
    }
}
