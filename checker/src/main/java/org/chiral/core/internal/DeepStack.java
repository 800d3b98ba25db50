package org.chiral.core.internal;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/** Runs a recursion over terms on a thread whose stack holds the deepest term that the limits allow. */
public final class DeepStack {
    /** Address space only: a page is not committed until the recursion reaches it. */
    private static final long BYTES = 1L << 30;

    private DeepStack() {}

    /** False in a browser, whose build replaces each call of this method, and drops the code that it guards. */
    public static boolean hasThreads() {
        return true;
    }

    /** Does the work on this thread if it is a deep one, and otherwise waits for a new one to do it. */
    public static <T> T call(Supplier<T> work) {
        if (!hasThreads() || Thread.currentThread() instanceof Deep) {
            return work.get();
        }
        FutureTask<T> task = new FutureTask<>(work::get);
        newThread(task).start();
        return await(task);
    }

    /** The task's result, or its own exception. An interrupt of this thread is passed on to the task. */
    public static <T> T await(FutureTask<T> task) {
        try {
            return task.get();
        } catch (InterruptedException e) {
            task.cancel(true);
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
        }
    }

    /** How long work notices that its answer is no longer wanted. */
    public static void stopIfInterrupted() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("interrupted");
        }
    }

    /** A deep daemon thread, not yet started; this method fits {@link java.util.concurrent.ThreadFactory}. */
    public static Thread newThread(Runnable work) {
        Thread thread = new Deep(work);
        thread.setDaemon(true);
        return thread;
    }

    static final class Deep extends Thread {
        int serial = IdentityHashes.startOfRun();

        Deep(Runnable work) {
            super(null, work, "chiral", BYTES);
        }
    }
}
