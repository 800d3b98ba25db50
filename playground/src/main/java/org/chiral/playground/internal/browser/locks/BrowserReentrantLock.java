package org.chiral.playground.internal.browser.locks;

/** Stands in for {@link java.util.concurrent.locks.ReentrantLock}. */
public class BrowserReentrantLock implements BrowserLock {}
