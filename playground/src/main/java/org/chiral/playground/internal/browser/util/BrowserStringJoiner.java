package org.chiral.playground.internal.browser.util;

import java.util.ArrayList;
import java.util.List;

/** Stands in for {@link java.util.StringJoiner}. */
public final class BrowserStringJoiner {
    private final String delimiter;
    private final String prefix;
    private final String suffix;
    private final List<String> parts = new ArrayList<>();

    public BrowserStringJoiner(CharSequence delimiter, CharSequence prefix, CharSequence suffix) {
        this.delimiter = delimiter.toString();
        this.prefix = prefix.toString();
        this.suffix = suffix.toString();
    }

    public BrowserStringJoiner add(CharSequence part) {
        parts.add(part.toString());
        return this;
    }

    @Override
    public String toString() {
        return prefix + String.join(delimiter, parts) + suffix;
    }
}
