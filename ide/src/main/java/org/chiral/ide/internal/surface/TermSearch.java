package org.chiral.ide.internal.surface;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.chiral.surface.Span;
import org.chiral.surface.Symbol;
import org.chiral.surface.Term;
import org.chiral.surface.TypeExpr;
import org.chiral.surface.internal.Parts;
import org.chiral.surface.internal.Sugar;
import org.jspecify.annotations.Nullable;

/** Searches of a surface term. */
final class TermSearch {
    private TermSearch() {}

    /** The smallest subterm that holds the character at an offset of its passage. */
    static Optional<Term> at(Term body, int offset) {
        Term found = null;
        for (List<Term> candidates = List.of(body); ; candidates = found.subterms()) {
            Optional<Term> inner = candidates.stream()
                    .filter(term -> holds(term.span(), offset))
                    .findFirst();
            if (inner.isEmpty()) {
                return Optional.ofNullable(found);
            }
            found = inner.get();
        }
    }

    static boolean holds(Span span, int offset) {
        return span.start() <= offset && offset < span.end();
    }

    static boolean isWritten(@Nullable TypeExpr annotation) {
        return annotation != null
                && !(annotation instanceof TypeExpr.Inferred || annotation instanceof TypeExpr.Omitted);
    }

    /** The variables and labels that the text binds with no type. */
    static List<Symbol> unannotated(Term body) {
        List<Symbol> names = new ArrayList<>();
        Deque<Term> pending = new ArrayDeque<>(List.of(body));
        while (!pending.isEmpty()) {
            Term term = pending.pop();
            if (term instanceof Term.Letcc letcc) {
                names.add(letcc.label());
            }
            if (term instanceof Term.LetRec function && !isWritten(function.signature())) {
                names.add(function.name());
            }
            // A parameter whose type has gone into a signature keeps its brackets. A pattern has no name to show a type
            // at.
            if (!(term instanceof Term.Lambda lambda) || Sugar.pastPattern(lambda.body()) == lambda.body()) {
                Parts.of(term).variables().stream()
                        .filter(binder -> !isWritten(binder.annotation())
                                && binder.span().equals(binder.symbol().span()))
                        .forEach(binder -> names.add(binder.symbol()));
            }
            term.subterms().forEach(pending::push);
        }
        return names;
    }
}
