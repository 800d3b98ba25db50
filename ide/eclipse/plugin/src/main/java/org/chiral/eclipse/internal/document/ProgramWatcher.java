package org.chiral.eclipse.internal.document;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.ITextInputListener;
import org.eclipse.jface.text.ITextViewer;
import org.jspecify.annotations.Nullable;

/** Tells a part of the UI, on the UI thread, whenever the program in a viewer is opened, edited or closed. */
public final class ProgramWatcher implements IDocumentListener, ITextInputListener {
    private final ITextViewer viewer;
    private final Consumer<LiveDocument> changed;
    private final Consumer<LiveDocument> closed;
    private Optional<LiveDocument> watched = Optional.empty();

    private ProgramWatcher(ITextViewer viewer, Consumer<LiveDocument> changed, Consumer<LiveDocument> closed) {
        this.viewer = viewer;
        this.changed = changed;
        this.closed = closed;
    }

    /** Starts watching. If the viewer has its program already, that counts as a change. */
    public static ProgramWatcher start(
            ITextViewer viewer, Consumer<LiveDocument> changed, Consumer<LiveDocument> closed) {
        ProgramWatcher watch = new ProgramWatcher(viewer, changed, closed);
        viewer.addTextInputListener(watch);
        watch.inputDocumentChanged(null, viewer.getDocument());
        return watch;
    }

    ITextViewer viewer() {
        return viewer;
    }

    public void stop() {
        viewer.removeTextInputListener(this);
        release();
    }

    /** Reports a change though the text is the same. */
    public void again() {
        watched.ifPresent(changed);
    }

    @Override
    public void documentAboutToBeChanged(DocumentEvent event) {}

    @Override
    public void documentChanged(DocumentEvent event) {
        again();
    }

    @Override
    public void inputDocumentAboutToBeChanged(@Nullable IDocument old, @Nullable IDocument next) {
        release();
    }

    @Override
    public void inputDocumentChanged(@Nullable IDocument old, @Nullable IDocument next) {
        release();
        watched = Optional.ofNullable(next).flatMap(document -> LiveDocument.acquire(document, this));
        watched.ifPresent(live -> live.document().addDocumentListener(this));
        again();
    }

    private void release() {
        watched.ifPresent(live -> {
            live.document().removeDocumentListener(this);
            live.release(this);
            closed.accept(live);
        });
        watched = Optional.empty();
    }
}
