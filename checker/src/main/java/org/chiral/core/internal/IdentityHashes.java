package org.chiral.core.internal;

import java.util.concurrent.atomic.AtomicInteger;

/** Hash codes for what is equal by identity. Java's own are slow to make, and scatter neighbours over a table. */
public final class IdentityHashes {
    private static final AtomicInteger SHARED = new AtomicInteger();

    /** The golden ratio of 2³², which keeps the runs of different threads far apart. */
    private static final int APART = 0x9E3779B9;

    private IdentityHashes() {}

    /** A deep thread counts by itself, so that threads do not contend. */
    public static int next() {
        return Thread.currentThread() instanceof DeepStack.Deep deep ? deep.serial++ : SHARED.getAndIncrement();
    }

    static int startOfRun() {
        return SHARED.addAndGet(APART);
    }
}
