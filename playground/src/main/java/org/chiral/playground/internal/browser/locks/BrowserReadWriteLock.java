package org.chiral.playground.internal.browser.locks;

/** Stands in for {@link java.util.concurrent.locks.ReadWriteLock}. */
public interface BrowserReadWriteLock {
    BrowserLock readLock();

    BrowserLock writeLock();
}
