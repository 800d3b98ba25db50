package org.chiral.eclipse.internal.editor;

import java.util.List;
import org.chiral.eclipse.internal.document.LatestAnswer;
import org.chiral.eclipse.internal.document.LiveDocument;
import org.chiral.eclipse.internal.document.ProgramWatcher;
import org.chiral.eclipse.internal.problems.Markers;
import org.chiral.eclipse.internal.problems.SavedFiles;
import org.chiral.ide.internal.api.Problem;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.ISourceViewerExtension5;
import org.jspecify.annotations.Nullable;

/** Checks an editor's text after each pause in typing, and shows the problems. */
public final class LiveChecker implements IReconciler {
    private final LatestAnswer checking = new LatestAnswer("Checking");
    private Runnable uninstall = () -> {};

    @Override
    public void install(ITextViewer viewer) {
        ProblemAnnotations annotations = new ProblemAnnotations((ISourceViewer) viewer);
        ProgramWatcher watch = ProgramWatcher.start(viewer, live -> check(live, annotations), live -> {
            checking.cancel();
            annotations.clear();
            HintMinings.forget(viewer);
            live.file().ifPresent(SavedFiles::recheck);
        });
        uninstall = watch::stop;
        NearbyLines.follow(viewer, ((ISourceViewerExtension5) viewer)::updateCodeMinings);
        KeyContext.install(viewer.getTextWidget());
        QuickAssists.install(viewer);
    }

    private void check(LiveDocument live, ProblemAnnotations annotations) {
        checking.ask(
                live,
                LatestAnswer.TYPING_PAUSE,
                (snapshot, cancellation) -> {
                    List<Problem> problems = snapshot.problems(cancellation);
                    live.file().ifPresent(file -> Markers.replace(file, snapshot.text(), problems, cancellation));
                    return Markers.shown(problems);
                },
                problems -> annotations.show(live, problems));
    }

    @Override
    public void uninstall() {
        uninstall.run();
    }

    @Override
    public @Nullable IReconcilingStrategy getReconcilingStrategy(String contentType) {
        return null;
    }
}
