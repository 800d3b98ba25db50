package org.chiral.internal;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.chiral.Code;
import org.chiral.Diagnostic;
import org.chiral.Range;
import org.chiral.surface.Span;

/** A {@link Diagnostic} before it is placed in a file: it has spans, so it stays valid while its item moves. */
public record Finding(
        Code code,
        Diagnostic.Severity severity,
        String message,
        Span span,
        String label,
        List<Related> related,
        List<String> notes,
        List<Edit> fix) {

    /** Another place that has a part in the fault. */
    public record Related(String message, Span span) {}

    /** Replaces a span, which may be empty, by a text. */
    public record Edit(Span span, String text) {}

    public static Finding error(Code code, Span span, String message) {
        return new Finding(code, Diagnostic.Severity.ERROR, message, span, "", List.of(), List.of(), List.of());
    }

    public static Finding warning(Code code, Span span, String message) {
        return new Finding(code, Diagnostic.Severity.WARNING, message, span, "", List.of(), List.of(), List.of());
    }

    public Finding labelled(String text) {
        return new Finding(code, severity, message, span, text, related, notes, fix);
    }

    public Finding relatedTo(Span other, String text) {
        return new Finding(code, severity, message, span, label, plus(related, new Related(text, other)), notes, fix);
    }

    public Finding noting(String note) {
        return new Finding(code, severity, message, span, label, related, plus(notes, note), fix);
    }

    public Finding withoutNotes() {
        return new Finding(code, severity, message, span, label, related, List.of(), fix);
    }

    public Finding fixedBy(List<Edit> edits) {
        return new Finding(code, severity, message, span, label, related, notes, edits);
    }

    /** The diagnostic, given where each span lies in the file. */
    public Diagnostic placed(Function<Span, Range> ranges) {
        return new Diagnostic(
                code,
                severity,
                message,
                ranges.apply(span),
                label,
                related.stream()
                        .map(other -> new Diagnostic.Related(other.message(), ranges.apply(other.span())))
                        .toList(),
                notes,
                fix.stream()
                        .map(edit -> new Diagnostic.Edit(ranges.apply(edit.span()), edit.text()))
                        .toList());
    }

    private static <T> List<T> plus(List<T> list, T last) {
        return Stream.concat(list.stream(), Stream.of(last)).toList();
    }
}
