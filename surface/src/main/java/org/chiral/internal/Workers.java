package org.chiral.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.chiral.core.internal.DeepStack;

/** Does one job for each element of a list, on deep threads. An interrupt cancels it between two elements. */
public final class Workers {
    private Workers() {}

    /** Each thread asks for a job of its own. */
    public static <T> void each(List<T> elements, boolean parallel, Supplier<Consumer<T>> jobs) {
        if (!DeepStack.hasThreads()) {
            elements.forEach(jobs.get());
            return;
        }
        AtomicInteger next = new AtomicInteger();
        Supplier<Boolean> share = () -> {
            try {
                Consumer<T> job = jobs.get();
                for (int i = next.getAndIncrement(); i < elements.size(); i = next.getAndIncrement()) {
                    DeepStack.stopIfInterrupted();
                    job.accept(elements.get(i));
                }
                return true;
            } finally {
                next.set(elements.size());
            }
        };
        List<FutureTask<Boolean>> helpers = new ArrayList<>();
        int threads = parallel ? Math.min(elements.size(), Runtime.getRuntime().availableProcessors()) : 1;
        for (int i = 1; i < threads; i++) {
            FutureTask<Boolean> helper = new FutureTask<>(share::get);
            helpers.add(helper);
            DeepStack.newThread(helper).start();
        }
        DeepStack.call(share);
        for (FutureTask<Boolean> helper : helpers) {
            DeepStack.await(helper);
        }
    }
}
