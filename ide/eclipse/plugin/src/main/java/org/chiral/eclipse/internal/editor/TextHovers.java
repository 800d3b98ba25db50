package org.chiral.eclipse.internal.editor;

import java.util.ArrayList;
import java.util.List;
import org.chiral.eclipse.internal.document.AwaitedAnswer;
import org.chiral.eclipse.internal.document.LiveDocument;
import org.chiral.eclipse.internal.document.Regions;
import org.chiral.ide.internal.api.Cancellation;
import org.chiral.ide.internal.api.Hover;
import org.chiral.ide.internal.api.Problem;
import org.chiral.ide.internal.api.Snapshot;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.jspecify.annotations.Nullable;

/** Shows a term's types and translations, after the notes and related ranges of any problem on it. */
public final class TextHovers implements ITextHover, ITextHoverExtension, ITextHoverExtension2 {
    @Override
    public IRegion getHoverRegion(ITextViewer viewer, int offset) {
        return new Region(offset, offset < viewer.getDocument().getLength() ? 1 : 0);
    }

    @Override
    public HoverControl.@Nullable Content getHoverInfo2(ITextViewer viewer, IRegion region) {
        return LiveDocument.of(viewer)
                .flatMap(live -> AwaitedAnswer.ask(
                        live.snapshot(),
                        (snapshot, cancellation) ->
                                describe(live.document(), snapshot, region.getOffset(), cancellation)))
                .filter(content ->
                        !content.notes().isEmpty() || !content.sections().isEmpty())
                .orElse(null);
    }

    /** Superseded by {@link #getHoverInfo2}. */
    @Override
    @Deprecated
    public @Nullable String getHoverInfo(ITextViewer viewer, IRegion region) {
        return null;
    }

    @Override
    public IInformationControlCreator getHoverControlCreator() {
        return shell -> new HoverControl(shell, false);
    }

    private static HoverControl.Content describe(
            IDocument document, Snapshot snapshot, int at, Cancellation cancellation) {
        int offset = Math.min(at, snapshot.text().length());
        List<String> notes = new ArrayList<>();
        for (Problem problem : snapshot.problems(cancellation)) {
            if (problem.extent().touches(offset)) {
                for (Problem.Related related : problem.related()) {
                    notes.add("line " + (Regions.line(document, related.extent().start()) + 1) + ": "
                            + related.message());
                }
                notes.addAll(problem.notes());
            }
        }
        return new HoverControl.Content(
                notes.stream().distinct().toList(),
                snapshot.hover(offset, cancellation).map(Hover::sections).orElse(List.of()));
    }
}
