package org.chiral.semantics.internal.run;

import org.chiral.semantics.internal.machine.Stopped;

/**
 * Stops a run that keeps too much alive. Left to itself, Java would collect a nearly full heap again and again, for
 * minutes. What is in use includes garbage, so a heap that seems too full is collected before it is judged.
 */
final class HeapWatch implements Stages.Heap {
    private static final int MEGABYTE = 1 << 20;

    private final Runtime runtime = Runtime.getRuntime();
    private final long heap = runtime.maxMemory();
    private final long megabytes;

    /** At least what the rest of the process holds. */
    private long others = used();

    /** Rises with each false alarm, so that these are few. */
    private long alarm;

    HeapWatch(long megabytes) {
        this.megabytes = Math.min(megabytes, heap / MEGABYTE);
    }

    @Override
    public void check() {
        long used = used();
        others = Math.min(others, used);
        if (used - others > allowed() && used > alarm) {
            System.gc();
            if (used() - others > allowed()) {
                throw new Stopped(Stopped.Limit.MEMORY);
            }
            alarm = Math.min(used + used / 4, heap - heap / 5);
        }
    }

    /** Once the run is over. Much garbage would pass for what the process holds, and let the next run take that too. */
    @Override
    public void release() {
        if (used() - others > allowed() / 2) {
            System.gc();
        }
    }

    @Override
    public String complaint() {
        return allowed() == megabytes * MEGABYTE
                ? "it may not end, and holds " + megabytes + " MB; --memory allows more"
                : "it may not end, and fills half of Java's heap; CHIRAL_OPTS=-Xmx<size> allows more";
    }

    private long allowed() {
        return Math.min(megabytes * MEGABYTE, (heap - others) / 2);
    }

    private long used() {
        return runtime.totalMemory() - runtime.freeMemory();
    }
}
