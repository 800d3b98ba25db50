package org.chiral.eclipse.internal.document;

import java.util.List;
import java.util.Optional;
import org.chiral.ide.internal.api.Edit;
import org.chiral.ide.internal.api.Extent;
import org.chiral.ide.internal.api.Snapshot;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;

/** Applies the services' edits to a document. */
public final class DocumentEdits {
    /** Past this many, one replacement is much faster than an event for each edit. */
    private static final int MANY = 200;

    private DocumentEdits() {}

    /** Makes the edits as one step of undo, unless the text has moved on from the version that they are for. */
    public static boolean apply(IDocument document, Snapshot version, List<Edit> edits) {
        if (!document.get().equals(version.text())) {
            return false;
        }
        List<Edit> steps = edits.size() > MANY ? List.of(merged(version.text(), edits)) : edits;
        Optional<IDocumentUndoManager> undo =
                Optional.ofNullable(DocumentUndoManagerRegistry.getDocumentUndoManager(document));
        undo.ifPresent(IDocumentUndoManager::beginCompoundChange);
        try {
            for (int i = steps.size() - 1; i >= 0; i--) {
                Edit edit = steps.get(i);
                document.replace(edit.extent().start(), edit.extent().length(), edit.text());
            }
        } catch (BadLocationException outside) {
            throw new IllegalArgumentException("an edit lies outside its text", outside);
        } finally {
            undo.ifPresent(IDocumentUndoManager::endCompoundChange);
        }
        return true;
    }

    private static Edit merged(String text, List<Edit> edits) {
        int start = edits.get(0).extent().start();
        int end = start;
        StringBuilder replacement = new StringBuilder();
        for (Edit edit : edits) {
            replacement.append(text, end, edit.extent().start()).append(edit.text());
            end = edit.extent().end();
        }
        return new Edit(new Extent(start, end), replacement.toString());
    }
}
