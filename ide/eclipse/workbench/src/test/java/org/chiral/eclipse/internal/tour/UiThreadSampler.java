package org.chiral.eclipse.internal.tour;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Samples every thread's stack, to see which of them wait for a check. */
final class UiThreadSampler implements AutoCloseable {
    /** Every question that checks passes through this class. */
    private static final String WORK = "org.chiral.ide.internal.services.CancellableWork";

    private final Set<String> threads = ConcurrentHashMap.newKeySet();
    private final ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();

    UiThreadSampler() {
        clock.scheduleWithFixedDelay(this::sample, 0, 10, TimeUnit.MILLISECONDS);
    }

    Set<String> checkingThreads() {
        return Set.copyOf(threads);
    }

    private void sample() {
        Thread.getAllStackTraces().forEach((thread, frames) -> {
            if (Stream.of(frames).anyMatch(frame -> frame.getClassName().equals(WORK))) {
                threads.add(thread.getName());
            }
        });
    }

    @Override
    public void close() {
        clock.shutdownNow();
    }
}
