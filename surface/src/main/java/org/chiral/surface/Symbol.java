package org.chiral.surface;

import org.chiral.core.internal.IdentityHashes;
import org.jspecify.annotations.Nullable;

/** A bound variable, label or type variable. Symbols are told apart by identity, so none can be captured. */
public final class Symbol {
    private final int serial = IdentityHashes.next();
    private final String name;
    private final Span span;

    public Symbol(String name, Span span) {
        this.name = name;
        this.span = span;
    }

    public String name() {
        return name;
    }

    /** The name at its binder. */
    public Span span() {
        return span;
    }

    @Override
    public String toString() {
        return name;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other;
    }

    /** Neighbours in a term get neighbouring hashes, so a large table of them is visited in order and stays in the cache. */
    @Override
    public int hashCode() {
        return serial;
    }
}
