package org.chiral.eclipse.internal.document;

import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;

/** Asks in the background, and delivers only the latest answer: each question cancels the one before it. */
public final class LatestAnswer {
    /** Milliseconds of rest after a keystroke before it is worth checking. */
    public static final long TYPING_PAUSE = 200;

    private final String name;
    private @Nullable Inquiry<?> pending;

    public LatestAnswer(String name) {
        this.name = name;
    }

    /** Asks after a delay in milliseconds, and shows the answer on the UI thread. */
    public synchronized <T> void ask(LiveDocument document, long delay, Question<T> question, Consumer<T> show) {
        cancel();
        pending = new Inquiry<>(name, document, question, show);
        pending.schedule(delay);
    }

    public synchronized void cancel() {
        if (pending != null) {
            pending.stale = true;
            pending.cancel();
            pending = null;
        }
    }

    private static final class Inquiry<T> extends Job {
        private final LiveDocument document;
        private final Question<T> question;
        private final Consumer<T> show;
        private volatile boolean stale;

        Inquiry(String name, LiveDocument document, Question<T> question, Consumer<T> show) {
            super(name);
            this.document = document;
            this.question = question;
            this.show = show;
            setSystem(true);
        }

        @Override
        protected IStatus run(IProgressMonitor monitor) {
            try {
                deliver(question.ask(document.snapshot(), () -> stale));
            } catch (CancellationException superseded) {
                return Status.CANCEL_STATUS;
            } catch (RuntimeException fault) {
                // An error status would open a dialog at every keystroke.
                Plugin.log(fault);
            }
            return Status.OK_STATUS;
        }

        private void deliver(T answer) {
            if (!stale) {
                PlatformUI.getWorkbench().getDisplay().asyncExec(() -> {
                    if (!stale) show.accept(answer);
                });
            }
        }
    }
}
