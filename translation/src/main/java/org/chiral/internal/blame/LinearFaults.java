package org.chiral.internal.blame;

import org.chiral.Code;
import org.chiral.core.Name;
import org.chiral.core.TypeError;
import org.chiral.internal.Finding;
import org.chiral.surface.Span;

/** The messages for a linear variable that is not used exactly once. */
final class LinearFaults {
    private LinearFaults() {}

    static Finding explain(MessageContext context, TypeError error) {
        Span span = context.span(error.at());
        if (error instanceof TypeError.Copied copied) {
            return Finding.error(Code.LINEAR_COPIED, span, quote(copied.name()) + " is used twice: here and here")
                    .labelled("used again here")
                    .relatedTo(context.span(copied.earlier()), "first used here")
                    .noting(once(context))
                    .noting("to use a value more than once, give it a type `!T`, and open it with `let !y = … in …`");
        }
        if (error instanceof TypeError.UnevenBranches uneven) {
            String name = quote(uneven.name());
            return Finding.error(Code.LINEAR_BRANCHES, span, name + " is used in one branch, but not in the other")
                    .labelled("this branch does not use " + name)
                    .relatedTo(context.span(uneven.use()), "the other branch uses it here")
                    .noting(once(context) + ", whichever branch runs");
        }
        if (error instanceof TypeError.Promoted promoted) {
            Span promotion = context.span(promoted.promotion());
            if (!promotion.text().startsWith("!")) {
                return Finding.error(
                                Code.LINEAR_PROMOTED,
                                span,
                                quote(promoted.name()) + " is linear, so a `let rec` cannot use it")
                        .labelled("linear")
                        .noting(once(context) + ", and a recursive function may run any number of times")
                        .noting("pass it to the function as an argument");
            }
            Span bang =
                    new Span(promotion.passage(), promotion.start(), Math.min(promotion.end(), promotion.start() + 1));
            return Finding.error(
                            Code.LINEAR_PROMOTED,
                            span,
                            quote(promoted.name()) + " is linear, so it cannot be used under `!`")
                    .labelled("linear")
                    .relatedTo(bang, "what is under this `!` may run any number of times")
                    .noting(once(context) + "; only definitions and `let !` variables may stand under `!`");
        }
        return Finding.error(Code.LINEAR_DROPPED, span, quote(((TypeError.Dropped) error).name()) + " is never used")
                .labelled("bound here")
                .noting(once(context))
                .noting("to drop a value, give it a type `!T`, and open it with `let !_ = … in …`");
    }

    private static String quote(Name name) {
        return name.isGenerated() ? "a name that the embedding introduces" : "`" + name.text() + "`";
    }

    private static String once(MessageContext context) {
        return context.because("a linear variable must be used exactly once");
    }
}
