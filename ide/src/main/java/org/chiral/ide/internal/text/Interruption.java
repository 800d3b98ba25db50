package org.chiral.ide.internal.text;

import java.util.concurrent.CancellationException;

/** How long work notices that its answer is no longer wanted. */
public final class Interruption {
    private Interruption() {}

    public static void check() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("interrupted");
        }
    }
}
