package org.chiral.eclipse.internal.editor;

import org.chiral.eclipse.internal.document.Plugin;
import org.chiral.ide.internal.api.Completion;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.swt.graphics.Point;
import org.jspecify.annotations.Nullable;

/** A completion, asked for at an offset. It stays in the list while what the user goes on typing still fits it. */
record NameProposal(Completion completion, int invokedAt) implements PlainProposal, ICompletionProposalExtension2 {
    @Override
    public String getDisplayString() {
        return completion.detail().isEmpty() ? completion.label() : completion.label() + "   " + completion.detail();
    }

    @Override
    public boolean validate(IDocument document, int offset, @Nullable DocumentEvent event) {
        try {
            String typed = document.get(start(), offset - start());
            return offset == invokedAt || completion.label().regionMatches(true, 0, typed, 0, typed.length());
        } catch (BadLocationException beforeTheWord) {
            return false;
        }
    }

    @Override
    public void apply(IDocument document) {
        replace(document, invokedAt);
    }

    @Override
    public void apply(ITextViewer viewer, char trigger, int stateMask, int offset) {
        replace(viewer.getDocument(), offset);
    }

    private void replace(IDocument document, int offset) {
        try {
            document.replace(
                    start(),
                    completion.edit().extent().length() + offset - invokedAt,
                    completion.edit().text());
        } catch (BadLocationException fault) {
            Plugin.log(fault);
        }
    }

    @Override
    public Point getSelection(IDocument document) {
        return new Point(start() + completion.edit().text().length(), 0);
    }

    @Override
    public void selected(ITextViewer viewer, boolean smartToggle) {}

    @Override
    public void unselected(ITextViewer viewer) {}

    private int start() {
        return completion.edit().extent().start();
    }
}
