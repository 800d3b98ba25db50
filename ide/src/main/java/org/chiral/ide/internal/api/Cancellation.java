package org.chiral.ide.internal.api;

import java.util.concurrent.CancellationException;

/** Tells a service that its answer is no longer wanted. */
@FunctionalInterface
public interface Cancellation {
    Cancellation NEVER = () -> false;

    boolean requested();

    default void throwIfRequested() {
        if (requested()) {
            throw new CancellationException();
        }
    }
}
