package org.chiral.internal.annotate;

import java.util.List;
import java.util.Optional;
import org.chiral.internal.Finding;
import org.chiral.internal.blame.MissingSites;
import org.chiral.surface.Binder;
import org.chiral.surface.Span;
import org.chiral.surface.Symbol;
import org.chiral.surface.Term;

/** The edits that write one annotation. */
final class AnnotationEdits {
    private AnnotationEdits() {}

    static Finding.Edit before(Span span, String text) {
        return new Finding.Edit(new Span(span.passage(), span.start(), span.start()), text);
    }

    static Finding.Edit after(Span span, String text) {
        return new Finding.Edit(new Span(span.passage(), span.end(), span.end()), text);
    }

    /** {@code x : T}, after the name of a {@code def}, an {@code assume} or a {@code let}. */
    static Finding.Edit signature(Symbol name, String type) {
        return after(name.span(), " : " + type);
    }

    /** {@code (x : T)}. */
    static List<Finding.Edit> binder(Binder binder, String type) {
        return List.of(before(binder.span(), "("), after(binder.span(), " : " + type + ")"));
    }

    /** The start of {@code (t : T)}. The inner function of {@code \x y. t} has to be given a sign of its own. */
    static Finding.Edit open(Term term) {
        Span span = term.span();
        Optional<String> sign = MissingSites.sharedBinder(term);
        if (sign.isEmpty()) {
            return before(span, "(");
        }
        int start = span.passage().text().charAt(span.start() - 1) == ' ' ? span.start() - 1 : span.start();
        return new Finding.Edit(new Span(span.passage(), start, span.start()), ". (" + sign.get());
    }

    /** The end of {@code (t : T)}, whose closing bracket may be there already. */
    static Finding.Edit close(Term term, String type, boolean grouped) {
        return after(term.span(), " : " + type + (grouped ? "" : ")"));
    }

    /** Whether a term stands alone in brackets. Only its own lines are looked at, where no comment can end in one. */
    static boolean isGrouped(Term term) {
        String text = term.span().passage().text();
        int before = term.span().start() - 1;
        int after = term.span().end();
        while (before >= 0 && text.charAt(before) == ' ') {
            before--;
        }
        while (after < text.length() && text.charAt(after) == ' ') {
            after++;
        }
        return text.startsWith("(", before) && text.startsWith(")", after);
    }

    /** The line end that a text uses. */
    static String lineEnd(String text) {
        int at = text.indexOf('\r');
        return at < 0 ? "\n" : text.startsWith("\r\n", at) ? "\r\n" : "\r";
    }
}
