package org.chiral.eclipse.internal.editor;

import java.util.concurrent.atomic.AtomicInteger;
import org.chiral.eclipse.internal.document.Regions;
import org.chiral.ide.internal.api.Extent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;

/** The lines near those on screen. Only they get colours and hints, so a keystroke costs the same in any file. */
final class NearbyLines {
    /** The surroundings move in steps of this many lines. */
    private static final int BLOCK = 200;

    private NearbyLines() {}

    static Extent of(ITextViewer viewer) {
        IDocument document = viewer.getDocument();
        if (document == null) {
            return new Extent(0, 0);
        }
        int block = block(viewer);
        return new Extent(Regions.start(document, (block - 1) * BLOCK), Regions.start(document, (block + 3) * BLOCK));
    }

    /** Calls back whenever scrolling changes the surroundings. */
    static void follow(ITextViewer viewer, Runnable moved) {
        AtomicInteger last = new AtomicInteger();
        // Every way of scrolling ends in a paint; not all of them tell the viewer's viewport listeners.
        viewer.getTextWidget().addPaintListener(event -> {
            int block = block(viewer);
            if (last.getAndSet(block) != block) event.display.asyncExec(moved);
        });
    }

    private static int block(ITextViewer viewer) {
        return Math.max(viewer.getTopIndex(), 0) / BLOCK;
    }
}
