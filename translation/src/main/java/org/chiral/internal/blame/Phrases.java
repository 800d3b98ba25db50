package org.chiral.internal.blame;

import java.util.Optional;
import org.chiral.surface.Former;
import org.chiral.surface.Span;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.Term;
import org.chiral.surface.internal.Sugar;

/** The words that messages use for terms and types. */
public final class Phrases {
    private static final int QUOTED = 40;

    private Phrases() {}

    /** The text at a span, if it is short and on one line. */
    public static Optional<String> excerpt(Span span) {
        int length = span.end() - span.start();
        return length == 0 || length > QUOTED
                ? Optional.empty()
                : Optional.of(span.text()).filter(text -> text.chars().noneMatch(c -> c == '\n' || c == '\r'));
    }

    /** The term in backticks, or "this term". */
    public static String quote(Term term) {
        // The inner function of `\x y. t` has no text of its own.
        if (term instanceof Term.Lambda lambda && Sugar.isSignless(lambda)) {
            return excerpt(lambda.parameter().symbol().span())
                    .map(text -> "the function of `" + text + "`")
                    .orElse("this function");
        }
        return excerpt(term.span()).map(text -> "`" + text + "`").orElse("this term");
    }

    /** "a function", if nothing is known of a type but its head. */
    public static Optional<String> noun(SurfaceType type) {
        boolean bare = type.parts().stream()
                .allMatch(part -> part.former() == Former.HOLE || part.former() == Former.UNCONSTRAINED);
        return Optional.ofNullable(
                !bare
                        ? null
                        : switch (type.former()) {
                            case FUNCTION -> "a function";
                            case PRODUCT -> "a pair";
                            case SUM -> "a sum";
                            case WITH -> "a lazy pair";
                            case BANG -> "a `!` box";
                            case FORALL -> "a polymorphic term";
                            default -> null;
                        });
    }
}
