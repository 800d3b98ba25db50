package org.chiral.core.internal;

import java.util.List;
import org.chiral.core.Node;

/** The immediate subterms of a term. */
public final class Subterms {
    private Subterms() {}

    public static List<? extends Node> of(Node term) {
        return CoreParts.of(term).subterms();
    }
}
