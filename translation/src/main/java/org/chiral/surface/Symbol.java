package org.chiral.surface;

/** A bound variable, label or type variable. Symbols are told apart by identity, so none can be captured. */
public final class Symbol {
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
}
