package org.chiral.internal.blame;

import java.util.Optional;
import org.chiral.Code;
import org.chiral.core.TypeError;
import org.chiral.embedding.Annotation;
import org.chiral.embedding.Place;
import org.chiral.internal.Finding;
import org.chiral.surface.Former;
import org.chiral.surface.Span;
import org.chiral.surface.SurfacePattern;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.Term;
import org.jspecify.annotations.Nullable;

/** The message for a term whose type is not the one that its place needs. */
final class Mismatches {
    private final MessageContext context;
    private final TypeError.Mismatch error;
    private final Place place;
    private final SurfaceType found;
    private final SurfaceType expected;

    private Mismatches(MessageContext context, TypeError.Mismatch error) {
        this.context = context;
        this.error = error;
        this.place = context.place(error.at());
        this.expected = context.surface(error.expected().type());
        boolean truth = place.term().orElse(null) instanceof Term.Truth && !place.isPlumbing();
        this.found = truth
                ? SurfaceType.BOOL
                : unfinished() != null
                        ? Annotation.HOLE.shaped(Former.FUNCTION).type()
                        : context.surface(error.found().type());
    }

    /** The blamed term, if it is a constructor that lacks fields where no function is wanted. */
    private Term.@Nullable Construction unfinished() {
        return place.term().orElse(null) instanceof Term.Construction it
                        && it.arguments().size() < it.constructor().types().size()
                        && expected.former() != Former.FUNCTION
                ? it
                : null;
    }

    static Finding explain(MessageContext context, TypeError.Mismatch error) {
        return new Mismatches(context, error).finding();
    }

    private Finding finding() {
        Finding finding = Finding.error(Code.MISMATCH, place.span(), message())
                .labelled("expected " + context.show(expected) + ", found " + context.show(found));
        finding = relate(finding, error.expected(), true);
        finding = relate(finding, error.found(), false);
        Term.Construction it = unfinished();
        if (it != null) {
            int fields = it.constructor().types().size();
            finding = finding.noting("`" + it.constructor() + "` has " + fields + (fields == 1 ? " field" : " fields")
                    + ", and is given "
                    + (it.arguments().isEmpty() ? "none" : it.arguments().size()));
        }
        if (place.term().isPresent()) {
            finding = MissingTypeAbstractions.advise(
                    finding, place.term().get(), expected, context.translation.elaboration());
        }
        return finding.noting(context.because(reason()));
    }

    private String message() {
        String wanted = context.show(expected);
        Term term = place.term().orElse(null);
        if (term == null) {
            return "this variable is annotated " + wanted + ", but the value that it receives " + has(found);
        }
        if (term instanceof Term.Truth truth && place.isPlumbing()) {
            return Phrases.quote(term) + " is `" + (truth.value() ? "inl" : "inr")
                    + " ()`, but this side of the sum has type " + wanted;
        }
        SurfacePattern pattern = context.translation.flattening().pattern(term);
        if (pattern != null) {
            return Phrases.excerpt(pattern.span())
                            .map(text -> "the pattern `" + text + "`")
                            .orElse("this pattern") + " is for "
                    + (Phrases.noun(expected).isPresent() ? "" : "a value of type ") + wanted + ", but what it meets "
                    + has(found);
        }
        String start = Phrases.quote(term) + " " + has(found) + ", but ";
        Term parent = context.outline.parent(term);
        if (parent instanceof Term.Application call && call.function() == term && found.former() != Former.FUNCTION) {
            return start
                    + (found.former() == Former.FORALL
                            ? "it needs a type argument, as in `[T]`, before it can be applied"
                            : "it is applied to an argument like a function");
        }
        if (parent instanceof Term.TypeApplication && found.former() != Former.FORALL) {
            return start + "only a `forall` takes a type argument";
        }
        return start
                + context.outline.role(term).orElse("here it")
                + (Phrases.noun(expected).isPresent() ? " must be " : " must have type ")
                + wanted;
    }

    private String has(SurfaceType type) {
        return (Phrases.noun(type).isPresent() ? "is " : "has type ") + context.show(type);
    }

    /** Adds the annotation or the use behind one side, unless that is the blamed term itself or the term around it. */
    private Finding relate(Finding finding, TypeError.Party side, boolean expects) {
        if (!(side.from() instanceof Place party)) {
            return finding;
        }
        Optional<Span> annotation = party.annotation()
                .map(whole -> context.translation.types().locate(whole, side).source())
                .filter(source -> source != Span.NONE);
        Span span = annotation.orElse(party.span());
        if (span == Span.NONE
                || span.contains(place.span())
                || place.span().contains(span)
                || finding.related().stream().anyMatch(other -> other.span().equals(span))) {
            return finding;
        }
        if (!expects) {
            return finding.relatedTo(span, "this makes it " + context.show(found));
        }
        return finding.relatedTo(
                span,
                annotation.isEmpty()
                                && party.term().orElse(null) instanceof Term.Variable use
                                && context.translation.flattening().pattern(use) == null
                        ? "this use of `" + use.name() + "` asks for " + context.show(expected)
                        : "this asks for " + context.show(expected));
    }

    private String reason() {
        Term term = place.term().orElse(null);
        if (term == null) {
            return "an annotated binder is an ascription of the value that it receives";
        }
        if (context.translation.flattening().pattern(term) != null) {
            return "a pattern takes apart a value of one type";
        }
        if (!context.byValue()) {
            return "a term's type is worked out from the term itself, and must then fit the place where it stands";
        }
        return term instanceof Term.Variable
                ? "each use of a variable demands a type, and the value that it stands for must fit that demand"
                : "a term is checked against the type that its place demands";
    }
}
