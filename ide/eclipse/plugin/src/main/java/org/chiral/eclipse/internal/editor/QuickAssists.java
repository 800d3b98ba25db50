package org.chiral.eclipse.internal.editor;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.chiral.eclipse.internal.document.AwaitedAnswer;
import org.chiral.eclipse.internal.document.DocumentEdits;
import org.chiral.eclipse.internal.document.LiveDocument;
import org.chiral.eclipse.internal.document.Regions;
import org.chiral.ide.internal.api.Extent;
import org.chiral.ide.internal.api.Fix;
import org.chiral.ide.internal.api.Snapshot;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.ISourceViewerExtension3;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.SimpleMarkerAnnotation;
import org.jspecify.annotations.Nullable;

/** The fixes at the cursor, then those on its line, then those for the whole file. */
final class QuickAssists implements IQuickAssistProcessor {
    /** The Generic Editor's own processor lists the fixes marker by marker, in no order, so this one takes its place. */
    static void install(ITextViewer viewer) {
        // The viewer gets its assistant after its reconciler.
        viewer.getTextWidget()
                .getDisplay()
                .asyncExec(() -> Optional.ofNullable(((ISourceViewerExtension3) viewer).getQuickAssistAssistant())
                        .ifPresent(assistant -> assistant.setQuickAssistProcessor(new QuickAssists())));
    }

    @Override
    public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
        Extent cursor = new Extent(context.getOffset(), context.getOffset());
        return LiveDocument.of(context.getSourceViewer())
                .flatMap(live -> AwaitedAnswer.ask(live.snapshot(), (snapshot, cancellation) -> {
                    return Stream.of(
                                    snapshot.fixes(cursor, cancellation),
                                    snapshot.fixes(Regions.lineAt(live.document(), cursor.start()), cancellation),
                                    snapshot.fileFixes(cancellation))
                            .flatMap(List::stream)
                            .distinct()
                            .map(fix -> new FixProposal(snapshot, fix))
                            .toArray(ICompletionProposal[]::new);
                }))
                .orElse(new ICompletionProposal[0]);
    }

    @Override
    public boolean canAssist(IQuickAssistInvocationContext context) {
        return true;
    }

    @Override
    public boolean canFix(Annotation annotation) {
        return annotation instanceof SimpleMarkerAnnotation marked
                && IDE.getMarkerHelpRegistry().hasResolutions(marked.getMarker());
    }

    @Override
    public @Nullable String getErrorMessage() {
        return null;
    }

    private record FixProposal(Snapshot version, Fix fix) implements PlainProposal {
        @Override
        public String getDisplayString() {
            return fix.title();
        }

        @Override
        public void apply(IDocument document) {
            DocumentEdits.apply(document, version, fix.edits());
        }
    }
}
