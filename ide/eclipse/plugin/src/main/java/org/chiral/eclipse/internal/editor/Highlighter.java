package org.chiral.eclipse.internal.editor;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.chiral.eclipse.internal.document.LatestAnswer;
import org.chiral.eclipse.internal.document.LiveDocument;
import org.chiral.eclipse.internal.document.Palette;
import org.chiral.eclipse.internal.document.ProgramWatcher;
import org.chiral.eclipse.internal.document.Regions;
import org.chiral.ide.internal.api.Extent;
import org.chiral.ide.internal.api.Token;
import org.eclipse.jface.text.ITextListener;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.TextEvent;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationReconciler;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.swt.custom.StyleRange;
import org.jspecify.annotations.Nullable;

/** Colours the text by the tokens of the language's own lexer, which runs in the background. */
public final class Highlighter implements IPresentationReconciler {
    private Runnable uninstall = () -> {};

    @Override
    public void install(ITextViewer viewer) {
        Painter painter = new Painter(viewer);
        viewer.addTextListener(painter);
        ProgramWatcher watch = ProgramWatcher.start(viewer, painter::lex, live -> painter.lexing.cancel());
        NearbyLines.follow(viewer, painter::repaint);
        Palette.follow(viewer.getTextWidget(), painter::repaint);
        uninstall = () -> {
            watch.stop();
            viewer.removeTextListener(painter);
        };
    }

    @Override
    public void uninstall() {
        uninstall.run();
    }

    @Override
    public @Nullable IPresentationDamager getDamager(String contentType) {
        return null;
    }

    @Override
    public @Nullable IPresentationRepairer getRepairer(String contentType) {
        return null;
    }

    private static final class Painter implements ITextListener {
        private final ITextViewer viewer;
        private final LatestAnswer lexing = new LatestAnswer("Colouring");
        private List<Token> tokens = List.of();

        Painter(ITextViewer viewer) {
            this.viewer = viewer;
        }

        void lex(LiveDocument live) {
            lexing.ask(live, 0, (snapshot, cancellation) -> snapshot.tokens(), fresh -> {
                tokens = fresh;
                repaint();
            });
        }

        void repaint() {
            if (viewer.getTextWidget() != null) paint(NearbyLines.of(viewer));
        }

        /** Squiggles and links are drawn by invalidating their text, and expect the colours to be put back. */
        @Override
        public void textChanged(TextEvent event) {
            if (event.getDocumentEvent() == null && event.getViewerRedrawState()) {
                repaint();
            }
        }

        private void paint(Extent extent) {
            if (extent.length() == 0) {
                return;
            }
            TextPresentation presentation = new TextPresentation(Regions.region(extent), 1000);
            presentation.setDefaultStyleRange(new StyleRange(extent.start(), extent.length(), null, null));
            for (int i = firstAfter(extent.start()); i < tokens.size(); i++) {
                Token token = tokens.get(i);
                int start = Math.max(token.extent().start(), extent.start());
                int end = Math.min(token.extent().end(), extent.end());
                if (start >= extent.end()) break;
                presentation.addStyleRange(Palette.style(token.kind(), start, end));
            }
            viewer.changeTextPresentation(presentation, false);
        }

        /** The index of the first token that ends after an offset. */
        private int firstAfter(int offset) {
            Token probe = new Token(new Extent(offset, offset), Token.Kind.COMMENT);
            int found = Collections.binarySearch(
                    tokens,
                    probe,
                    Comparator.comparingInt(token -> token.extent().end()));
            return found >= 0 ? found + 1 : -found - 1;
        }
    }
}
