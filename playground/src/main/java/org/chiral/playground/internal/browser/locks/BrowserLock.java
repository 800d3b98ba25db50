package org.chiral.playground.internal.browser.locks;

/** Stands in for {@link java.util.concurrent.locks.Lock}. With one thread, a lock is always free. */
public interface BrowserLock {
    default void lock() {}

    default void unlock() {}
}
