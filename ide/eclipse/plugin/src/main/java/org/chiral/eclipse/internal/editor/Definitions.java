package org.chiral.eclipse.internal.editor;

import java.nio.file.Path;
import org.chiral.eclipse.internal.document.AwaitedAnswer;
import org.chiral.eclipse.internal.document.Plugin;
import org.chiral.eclipse.internal.document.ProgramEditor;
import org.chiral.eclipse.internal.document.Regions;
import org.chiral.ide.internal.api.Extent;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.hyperlink.AbstractHyperlinkDetector;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;

/** Links a name to its binder, and an embedding's name to its equations, for F3 and Ctrl+click. */
public final class Definitions extends AbstractHyperlinkDetector {
    @Override
    public IHyperlink @Nullable [] detectHyperlinks(ITextViewer viewer, IRegion region, boolean several) {
        int offset = region.getOffset();
        return ProgramEditor.of(getAdapter(ITextEditor.class))
                .flatMap(editor -> editor.document()
                        .flatMap(live -> AwaitedAnswer.ask(
                                live.snapshot(),
                                (snapshot, cancellation) -> snapshot.definition(offset, cancellation)
                                        .map(binder -> new Link(
                                                Regions.word(snapshot.text(), offset), () -> editor.select(binder)))
                                        .or(() -> snapshot.embeddingAt(offset)
                                                .flatMap(named -> live.fileOf(named)
                                                        .map(file ->
                                                                new Link(named.extent(), () -> open(editor, file))))))))
                .flatMap(link -> link)
                .map(link -> new IHyperlink[] {link})
                .orElse(null);
    }

    private static void open(ProgramEditor from, Path file) {
        try {
            IDE.openEditorOnFileStore(
                    from.part().getSite().getPage(), EFS.getLocalFileSystem().getStore(file.toUri()));
        } catch (PartInitException fault) {
            Plugin.log(fault);
        }
    }

    private record Link(Extent name, Runnable follow) implements IHyperlink {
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
            follow.run();
        }
    }
}
