package org.chiral.playground.internal.browser.log4j;

/** Stands in for the log4j logger of Xtext's classes. As on the command line, it says nothing. */
public final class BrowserLogger {
    public static BrowserLogger getLogger(Class<?> owner) {
        return new BrowserLogger();
    }

    public boolean isTraceEnabled() {
        return false;
    }

    public boolean isDebugEnabled() {
        return false;
    }

    public void trace(Object message) {}

    public void debug(Object message) {}

    public void debug(Object message, Throwable cause) {}

    public void warn(Object message) {}

    public void error(Object message) {}

    public void error(Object message, Throwable cause) {}
}
