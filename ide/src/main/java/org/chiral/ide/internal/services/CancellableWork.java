package org.chiral.ide.internal.services;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.chiral.core.internal.DeepStack;
import org.chiral.ide.internal.api.Cancellation;

/** Answers a question on a deep stack. The driver and the machine stop when their thread is interrupted. */
final class CancellableWork {
    private static final long POLL_MILLIS = 10;

    /** Made at its first use, which never comes where there are no threads. */
    private static final class Pool {
        static final ExecutorService THREADS = Executors.newCachedThreadPool(DeepStack::newThread);
    }

    private CancellableWork() {}

    static <T> T run(Cancellation cancellation, Supplier<T> question) {
        cancellation.throwIfRequested();
        if (!DeepStack.hasThreads()) {
            return question.get();
        }
        Future<T> task = Pool.THREADS.submit(question::get);
        try {
            while (true) {
                try {
                    return task.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
                } catch (TimeoutException stillRunning) {
                    cancellation.throwIfRequested();
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e.getCause());
        } finally {
            task.cancel(true);
        }
    }
}
