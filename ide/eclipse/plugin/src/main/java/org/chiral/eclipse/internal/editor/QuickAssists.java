package org.chiral.eclipse.internal.editor;

import java.util.List;
import java.util.stream.Stream;
import org.chiral.eclipse.internal.document.AwaitedAnswer;
import org.chiral.eclipse.internal.document.DocumentEdits;
import org.chiral.eclipse.internal.document.LiveDocument;
import org.chiral.ide.internal.api.Extent;
import org.chiral.ide.internal.api.Fix;
import org.chiral.ide.internal.api.Snapshot;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.jspecify.annotations.Nullable;

/** The fixes that no marker offers: those for the whole file, and all those of a file outside the workspace. */
public final class QuickAssists implements IQuickAssistProcessor {
    @Override
    public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
        Extent cursor = new Extent(context.getOffset(), context.getOffset());
        return LiveDocument.of(context.getSourceViewer())
                .flatMap(live -> AwaitedAnswer.ask(live.snapshot(), (snapshot, cancellation) -> {
                    List<Fix> unmarked = live.file().isEmpty() ? snapshot.fixes(cursor, cancellation) : List.of();
                    return Stream.concat(unmarked.stream(), snapshot.fileFixes(cancellation).stream())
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
        return false;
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
