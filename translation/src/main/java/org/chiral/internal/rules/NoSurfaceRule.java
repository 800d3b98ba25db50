package org.chiral.internal.rules;

/** What an equation asks of types cannot be said in surface types. */
final class NoSurfaceRule extends RuntimeException {
    private static final long serialVersionUID = 1;

    NoSurfaceRule(String reason) {
        super(reason, null, false, false);
    }
}
