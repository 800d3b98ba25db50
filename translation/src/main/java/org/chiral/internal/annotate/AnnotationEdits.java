package org.chiral.internal.annotate;

import org.chiral.internal.Finding;
import org.chiral.surface.Span;
import org.chiral.surface.Symbol;

/** The smallest edits. */
final class AnnotationEdits {
    private AnnotationEdits() {}

    static Finding.Edit before(Span span, String text) {
        return new Finding.Edit(new Span(span.passage(), span.start(), span.start()), text);
    }

    static Finding.Edit after(Span span, String text) {
        return new Finding.Edit(new Span(span.passage(), span.end(), span.end()), text);
    }

    /** Replaces a span, and the space before it if there is one. */
    static Finding.Edit closingUp(Span span, String text) {
        boolean spaced = span.passage().text().charAt(span.start() - 1) == ' ';
        return new Finding.Edit(new Span(span.passage(), span.start() - (spaced ? 1 : 0), span.end()), text);
    }

    /** {@code x : T}, after the name of a {@code def}, an {@code assume} or a {@code let}. */
    static Finding.Edit signature(Symbol name, String type) {
        return after(name.span(), " : " + type);
    }

    /** The line end that a text uses. */
    static String lineEnd(String text) {
        int at = text.indexOf('\r');
        return at < 0 ? "\n" : text.startsWith("\r\n", at) ? "\r\n" : "\r";
    }
}
