package org.chiral;

/** A file's bytes are not a program's text: it is too large, is not text, or is in an unknown encoding. Or a model has no text. */
public final class UnreadableSourceException extends Exception {
    private static final long serialVersionUID = 1;

    private final transient Diagnostic diagnostic;

    public UnreadableSourceException(Diagnostic diagnostic) {
        super(diagnostic.message());
        this.diagnostic = diagnostic;
    }

    /** Its code is {@code encoding} or {@code limit}, and for a model {@code syntax}. */
    public Diagnostic diagnostic() {
        return diagnostic;
    }
}
