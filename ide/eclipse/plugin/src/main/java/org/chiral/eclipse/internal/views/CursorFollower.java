package org.chiral.eclipse.internal.views;

import java.util.Optional;
import org.chiral.eclipse.internal.document.LatestAnswer;
import org.chiral.eclipse.internal.document.LiveDocument;
import org.chiral.eclipse.internal.document.ProgramEditor;
import org.chiral.eclipse.internal.document.ProgramWatcher;
import org.chiral.ide.internal.api.Cancellation;
import org.chiral.ide.internal.api.DiskFolder;
import org.chiral.ide.internal.api.Snapshot;
import org.eclipse.jface.viewers.IPostSelectionProvider;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.jspecify.annotations.Nullable;

/** Keeps a view on the item under the cursor of the active editor. A hidden view asks nothing. */
final class CursorFollower<T> implements IPartListener2 {
    /** Milliseconds for which the cursor must rest. */
    private static final long CURSOR_PAUSE = 60;

    private final IViewPart view;
    private final Subject<T> subject;
    private final LatestAnswer asking;
    private final ISelectionChangedListener cursorMoved = event -> ask(CURSOR_PAUSE);
    private Optional<ProgramEditor> followed = Optional.empty();
    private Optional<ProgramWatcher> watch = Optional.empty();

    /** What a view asks about the cursor, and how it shows the answer. */
    interface Subject<T> {
        T ask(Snapshot snapshot, int offset, Cancellation cancellation);

        void show(ProgramEditor editor, T answer);

        void showNothing();
    }

    private CursorFollower(IViewPart view, Subject<T> subject) {
        this.view = view;
        this.subject = subject;
        asking = new LatestAnswer("Updating " + view.getTitle());
    }

    /** Follows the cursor until a control of the view is disposed. */
    static <T> CursorFollower<T> start(IViewPart view, Control control, Subject<T> subject) {
        CursorFollower<T> follower = new CursorFollower<>(view, subject);
        IWorkbenchPage page = view.getSite().getPage();
        page.addPartListener(follower);
        control.addDisposeListener(event -> {
            page.removePartListener(follower);
            follower.leave();
        });
        subject.showNothing();
        follower.follow(page.getActiveEditor());
        return follower;
    }

    /** Asks again, since the question has changed. */
    void refresh() {
        ask(0);
    }

    @Override
    public void partActivated(IWorkbenchPartReference reference) {
        if (reference.getPart(false) instanceof IEditorPart editor) follow(editor);
    }

    @Override
    public void partBroughtToTop(IWorkbenchPartReference reference) {
        partActivated(reference);
    }

    @Override
    public void partVisible(IWorkbenchPartReference reference) {
        if (reference.getPart(false) == view) {
            follow(view.getSite().getPage().getActiveEditor());
            view.getSite().getShell().getDisplay().asyncExec(() -> ask(0));
        }
    }

    @Override
    public void partClosed(IWorkbenchPartReference reference) {
        if (followed.filter(editor -> editor.part() == reference.getPart(false)).isPresent()) follow(null);
    }

    private void follow(@Nullable IEditorPart part) {
        Optional<ProgramEditor> next = ProgramEditor.of(part);
        // Equations have no items to show. The view stays on the program, where saving them shows what they change.
        boolean equations =
                next.filter(editor -> DiskFolder.isEquations(editor.fileName())).isPresent();
        if (!next.equals(followed) && !equations) {
            leave();
            subject.showNothing();
            followed = next;
            next.ifPresent(editor -> selections(editor).addPostSelectionChangedListener(cursorMoved));
            watch = next.map(editor -> ProgramWatcher.start(
                    editor.viewer(), live -> ask(LatestAnswer.TYPING_PAUSE), live -> asking.cancel()));
        }
    }

    private void leave() {
        followed.ifPresent(editor -> selections(editor).removePostSelectionChangedListener(cursorMoved));
        watch.ifPresent(ProgramWatcher::stop);
        followed = Optional.empty();
        watch = Optional.empty();
    }

    private void ask(long delay) {
        asking.cancel();
        followed.filter(editor -> view.getSite().getPage().isPartVisible(view))
                .ifPresent(editor -> editor.document().ifPresent(live -> ask(editor, live, delay)));
    }

    private void ask(ProgramEditor editor, LiveDocument live, long delay) {
        int offset = Math.max(editor.selection().start(), 0);
        asking.ask(
                live,
                delay,
                (snapshot, cancellation) ->
                        subject.ask(snapshot, Math.min(offset, snapshot.text().length()), cancellation),
                answer -> subject.show(editor, answer));
    }

    private static IPostSelectionProvider selections(ProgramEditor editor) {
        return (IPostSelectionProvider) editor.viewer().getSelectionProvider();
    }
}
