package org.chiral.playground.internal.browser.locks;

/** Stands in for {@link java.util.concurrent.locks.ReentrantReadWriteLock}. */
public final class BrowserReentrantReadWriteLock implements BrowserReadWriteLock {
    public static final class ReadLock implements BrowserLock {}

    public static final class WriteLock implements BrowserLock {}

    @Override
    public ReadLock readLock() {
        return new ReadLock();
    }

    @Override
    public WriteLock writeLock() {
        return new WriteLock();
    }
}
