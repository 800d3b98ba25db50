package org.chiral.internal.blame;

import org.chiral.Code;
import org.chiral.core.Polarity;
import org.chiral.core.TypeError;
import org.chiral.internal.Finding;
import org.chiral.surface.Span;

/** The message for two demands that do not merge: on a variable by value, and on a result or a label by name. */
final class Conflicts {
    private Conflicts() {}

    static Finding explain(MessageContext context, TypeError.ConflictingUses error) {
        String earlier = context.show(context.surface(error.earlier().type()));
        String later = context.show(context.surface(error.later().type()));
        Span span = context.span(error.at());
        Span other = context.span(error.earlier().from());
        String name = "`" + error.name().text() + "`";
        if (error.later().type().polarity() == Polarity.POSITIVE
                && !error.name().isGenerated()) {
            return Finding.error(Code.CONFLICTING_USES, span, name + " is used as " + earlier + " and as " + later)
                    .labelled("used as " + later + " here")
                    .relatedTo(other, "used as " + earlier + " here")
                    .noting(context.because("a variable gets its type from its uses, so they must agree"));
        }
        if (error.later().type().polarity() == Polarity.POSITIVE && context.byValue()) {
            return Finding.error(Code.CONFLICTING_USES, span, "one value is used as " + earlier + " and as " + later)
                    .labelled("used as " + later + " here")
                    .relatedTo(other, "used as " + earlier + " here")
                    .noting(context.because(
                            "what patterns take apart gets its type from all the rows, so they must agree"));
        }
        boolean branches = error.name().isGenerated();
        String message = branches
                ? "one branch gives " + earlier + " and the other gives " + later
                : "the label " + name + " receives both " + earlier + " and " + later;
        String reason = branches
                ? "the type of a choice comes from its branches, so they must agree even if nothing uses the result"
                : "the type of `letcc` comes from its body and from what is thrown to its label, so they must agree";
        return Finding.error(Code.CONFLICTING_USES, span, message)
                .labelled("this gives " + later)
                .relatedTo(other, "this gives " + earlier)
                .noting(context.because(reason));
    }
}
