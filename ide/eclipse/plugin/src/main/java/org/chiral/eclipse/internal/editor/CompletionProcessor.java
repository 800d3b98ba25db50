package org.chiral.eclipse.internal.editor;

import java.util.List;
import org.chiral.eclipse.internal.document.AwaitedAnswer;
import org.chiral.eclipse.internal.document.LiveDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.jspecify.annotations.Nullable;

/** Completes names and keywords, and turns {@code \lambda} into its symbol. */
public final class CompletionProcessor implements IContentAssistProcessor {
    @Override
    public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
        return LiveDocument.of(viewer)
                .flatMap(live -> AwaitedAnswer.ask(
                        live.snapshot(),
                        (snapshot, cancellation) -> snapshot.completions(
                                Math.min(offset, snapshot.text().length()), cancellation)))
                .orElse(List.of())
                .stream()
                .map(completion -> new NameProposal(completion, offset))
                .toArray(ICompletionProposal[]::new);
    }

    @Override
    public char[] getCompletionProposalAutoActivationCharacters() {
        return new char[] {'\\'};
    }

    @Override
    public IContextInformation[] computeContextInformation(ITextViewer viewer, int offset) {
        return new IContextInformation[0];
    }

    @Override
    public char[] getContextInformationAutoActivationCharacters() {
        return new char[0];
    }

    @Override
    public @Nullable String getErrorMessage() {
        return null;
    }

    @Override
    public @Nullable IContextInformationValidator getContextInformationValidator() {
        return null;
    }
}
