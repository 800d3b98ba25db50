package org.chiral.eclipse.internal.editor;

import org.eclipse.jface.text.IDocumentExtension3;
import org.eclipse.jface.text.source.DefaultCharacterPairMatcher;

/** Matches the brackets of all three languages. */
public final class Brackets extends DefaultCharacterPairMatcher {
    public Brackets() {
        super("(){}[]⟨⟩".toCharArray(), IDocumentExtension3.DEFAULT_PARTITIONING, true);
    }
}
