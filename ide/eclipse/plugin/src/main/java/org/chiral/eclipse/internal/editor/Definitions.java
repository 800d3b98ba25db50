package org.chiral.eclipse.internal.editor;

import org.chiral.eclipse.internal.document.AwaitedAnswer;
import org.chiral.eclipse.internal.document.ProgramEditor;
import org.chiral.eclipse.internal.document.Regions;
import org.chiral.ide.internal.api.Extent;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.hyperlink.AbstractHyperlinkDetector;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;

/** Links a name to its binder, for F3 and Ctrl+click. */
public final class Definitions extends AbstractHyperlinkDetector {
    @Override
    public IHyperlink @Nullable [] detectHyperlinks(ITextViewer viewer, IRegion region, boolean several) {
        int offset = region.getOffset();
        return ProgramEditor.of(getAdapter(ITextEditor.class))
                .flatMap(editor -> editor.document()
                        .flatMap(live -> AwaitedAnswer.ask(
                                live.snapshot(),
                                (snapshot, cancellation) -> snapshot.definition(offset, cancellation)
                                        .map(binder ->
                                                new Link(editor, Regions.word(snapshot.text(), offset), binder)))))
                .flatMap(link -> link)
                .map(link -> new IHyperlink[] {link})
                .orElse(null);
    }

    private record Link(ProgramEditor editor, Extent name, Extent binder) implements IHyperlink {
        @Override
        public IRegion getHyperlinkRegion() {
            return Regions.region(name);
        }

        @Override
        public String getTypeLabel() {
            return "Definition";
        }

        @Override
        public String getHyperlinkText() {
            return "Go to Definition";
        }

        @Override
        public void open() {
            editor.select(binder);
        }
    }
}
