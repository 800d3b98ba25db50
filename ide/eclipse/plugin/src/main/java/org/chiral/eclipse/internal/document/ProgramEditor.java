package org.chiral.eclipse.internal.document;

import java.util.List;
import java.util.Optional;
import org.chiral.ide.internal.api.Edit;
import org.chiral.ide.internal.api.Extent;
import org.chiral.ide.internal.api.Snapshot;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.texteditor.IEditorStatusLine;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorExtension2;
import org.jspecify.annotations.Nullable;

/** A text editor that has a program in it. */
public record ProgramEditor(ITextEditor part, ITextViewer viewer) {
    public static Optional<ProgramEditor> of(@Nullable IWorkbenchPart part) {
        if (part instanceof ITextEditor editor) {
            return Optional.ofNullable(editor.getAdapter(ITextViewer.class))
                    .filter(viewer -> LiveDocument.of(viewer).isPresent())
                    .map(viewer -> new ProgramEditor(editor, viewer));
        }
        return Optional.empty();
    }

    /** Empty once the editor is closed. */
    public Optional<LiveDocument> document() {
        return LiveDocument.of(viewer);
    }

    public String fileName() {
        return part.getEditorInput().getName();
    }

    public Extent selection() {
        Point range = viewer.getSelectedRange();
        return new Extent(range.x, range.x + range.y);
    }

    /** Selects an extent and scrolls to it. The focus stays where it is. */
    public void select(Extent extent) {
        document().ifPresent(live -> {
            Extent shown = Regions.within(extent, live.document().getLength());
            part.getSite().getPage().bringToTop(part);
            part.selectAndReveal(shown.start(), shown.length());
        });
    }

    /** Makes the edits that were worked out for a version, if the file is writable and is still at that version. */
    public void apply(Snapshot version, List<Edit> edits) {
        if (part instanceof ITextEditorExtension2 guarded && !guarded.validateEditorInputState()) {
            explain("The file is read-only.");
        } else if (!DocumentEdits.apply(viewer.getDocument(), version, edits)) {
            explain("The text has changed.");
        }
    }

    /** Says in the status line why a command did nothing. */
    public void explain(String reason) {
        part.getAdapter(IEditorStatusLine.class).setMessage(true, reason, null);
    }
}
