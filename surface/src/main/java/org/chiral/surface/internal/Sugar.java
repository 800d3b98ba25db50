package org.chiral.surface.internal;

import org.chiral.surface.Span;
import org.chiral.surface.Term;
import org.chiral.surface.TypeExpr;

/** The terms that reading makes up, and that have no text of their own. */
public final class Sugar {
    private Sugar() {}

    /** Whether a term is the {@code v} in <code>\v. case v of { p => t }</code>, which is how {@code \p. t} is read. */
    public static boolean isWholeParameter(Term term) {
        return term instanceof Term.Variable variable
                && variable.symbol() != null
                && variable.symbol().span().equals(variable.span());
    }

    /** The t of that {@code case}; any other term itself. */
    public static Term pastPattern(Term term) {
        return term instanceof Term.Match match && Patterns.isParameter(match)
                ? match.rows().get(0).body()
                : term;
    }

    /** Whether a function has no {@code \} of its own: it is that of a later parameter, or of one before an {@code =}. */
    public static boolean isSignless(Term.Lambda function) {
        Span span = function.span();
        return span.start() == function.parameter().span().start()
                || span.passage().text().startsWith("(", span.start());
    }

    /** Whether an ascription is the {@code : T} of {@code f x : T = t}. */
    public static boolean isResultType(Term term) {
        return term instanceof Term.Ascription ascription
                && !(ascription.type() instanceof TypeExpr.Inferred)
                && ascription.type().span().start() < ascription.term().span().start();
    }
}
