package org.chiral.eclipse.internal.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import org.chiral.eclipse.internal.document.LiveDocument;
import org.chiral.eclipse.internal.document.Plugin;
import org.chiral.eclipse.internal.document.Regions;
import org.chiral.ide.internal.api.Extent;
import org.chiral.ide.internal.api.Hint;
import org.chiral.ide.internal.api.Snapshot;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.codemining.AbstractCodeMiningProvider;
import org.eclipse.jface.text.codemining.ICodeMining;
import org.eclipse.jface.text.codemining.LineContentCodeMining;
import org.eclipse.jface.text.codemining.LineEndCodeMining;
import org.eclipse.jface.text.source.ISourceViewerExtension5;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.PlatformUI;

/** Draws the synthesised types after their binders, and each item's verdicts at the end of its first line. */
public final class HintMinings extends AbstractCodeMiningProvider {
    private static final String RENAMED = Plugin.ID + ".renamed";

    @Override
    public CompletableFuture<List<? extends ICodeMining>> provideCodeMinings(
            ITextViewer viewer, IProgressMonitor monitor) {
        return CompletableFuture.supplyAsync(
                        () -> surroundings(viewer), PlatformUI.getWorkbench().getDisplay())
                .thenApplyAsync(extent -> LiveDocument.of(viewer)
                        .map(live -> minings(live, extent, monitor))
                        .orElse(List.of()));
    }

    /** When a file is renamed, Eclipse would reuse the old document's hints, and never draw them again. */
    static void forget(ITextViewer viewer) {
        if (viewer.getTextWidget() != null && !viewer.getTextWidget().isDisposed()) {
            ((ISourceViewerExtension5) viewer).setCodeMiningProviders(null);
            viewer.getTextWidget().setData(RENAMED, true);
        }
    }

    /** After a rename, Eclipse learns which text is in sight only from a resize, and draws no hint past that text. */
    private static Extent surroundings(ITextViewer viewer) {
        StyledText text = viewer.getTextWidget();
        if (text != null && text.getData(RENAMED) != null) {
            text.notifyListeners(SWT.Resize, new Event());
        }
        return NearbyLines.of(viewer);
    }

    private List<ICodeMining> minings(LiveDocument live, Extent extent, IProgressMonitor monitor) {
        Snapshot snapshot = live.snapshot();
        List<ICodeMining> minings = new ArrayList<>();
        try {
            for (Hint hint :
                    snapshot.hints(Regions.within(extent, snapshot.text().length()), monitor::isCanceled)) {
                minings.add(mining(live.document(), hint));
            }
        } catch (CancellationException | BadLocationException editedMeanwhile) {
            return List.of();
        }
        return minings;
    }

    private ICodeMining mining(IDocument document, Hint hint) throws BadLocationException {
        return switch (hint.kind()) {
            case TYPE ->
                new LineContentCodeMining(new Position(hint.offset(), 1), true, this) {
                    @Override
                    public Point draw(GC graphics, StyledText text, Color color, int x, int y) {
                        HintBackground.clear(graphics, text, getLabel(), x, y);
                        return super.draw(graphics, text, color, x, y);
                    }

                    @Override
                    public String getLabel() {
                        return hint.label().startsWith(":") ? " " + hint.label() : hint.label();
                    }
                };
            case VERDICTS ->
                new LineEndCodeMining(document, document.getLineOfOffset(hint.offset()), this) {
                    @Override
                    public Point draw(GC graphics, StyledText text, Color color, int x, int y) {
                        HintBackground.clear(graphics, text, getLabel(), x, y);
                        return super.draw(graphics, text, color, x, y);
                    }

                    @Override
                    public String getLabel() {
                        return "   " + hint.label();
                    }
                };
        };
    }
}
