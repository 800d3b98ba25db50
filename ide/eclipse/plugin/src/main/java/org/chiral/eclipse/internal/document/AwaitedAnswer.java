package org.chiral.eclipse.internal.document;

import java.lang.reflect.InvocationTargetException;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.chiral.ide.internal.api.Cancellation;
import org.chiral.ide.internal.api.Snapshot;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;

/** For the places where Eclipse wants its answer before a call returns, and may be calling from the UI thread. */
public final class AwaitedAnswer {
    /** Milliseconds for which the UI may stand still. After that it gets a busy cursor, and then a Cancel button. */
    private static final long GRACE = 150;

    private AwaitedAnswer() {}

    public static <T> Optional<T> ask(Snapshot snapshot, Question<T> question) {
        return compute(cancellation -> question.ask(snapshot, cancellation));
    }

    /** The answer, computed on another thread than the UI's; empty if the user cancels. */
    public static <T> Optional<T> compute(Function<Cancellation, T> work) {
        if (Display.getCurrent() == null) {
            return Optional.of(work.apply(Cancellation.NEVER));
        }
        AtomicBoolean abandoned = new AtomicBoolean();
        CompletableFuture<T> answer = CompletableFuture.supplyAsync(() -> work.apply(abandoned::get));
        CountDownLatch done = new CountDownLatch(1);
        answer.whenComplete((value, fault) -> done.countDown());
        try {
            if (!done.await(GRACE, TimeUnit.MILLISECONDS)) {
                PlatformUI.getWorkbench().getProgressService().busyCursorWhile(monitor -> {
                    monitor.beginTask("Checking", IProgressMonitor.UNKNOWN);
                    while (!done.await(GRACE, TimeUnit.MILLISECONDS)) {
                        if (monitor.isCanceled()) throw new InterruptedException();
                    }
                });
            }
            return Optional.of(answer.join());
        } catch (InterruptedException cancelled) {
            abandoned.set(true);
        } catch (InvocationTargetException | CompletionException fault) {
            Plugin.log(fault);
        }
        return Optional.empty();
    }
}
