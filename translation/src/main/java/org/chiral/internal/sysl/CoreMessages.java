package org.chiral.internal.sysl;

import java.util.function.UnaryOperator;
import org.chiral.Code;
import org.chiral.core.Name;
import org.chiral.core.Origin;
import org.chiral.core.Polarity;
import org.chiral.core.Type;
import org.chiral.core.TypeError;
import org.chiral.core.internal.print.CorePrinter;
import org.chiral.core.internal.print.Notation;
import org.chiral.embedding.Place;
import org.chiral.internal.Finding;
import org.chiral.surface.Span;

/** The checker's errors, in the paper's terms of sorts, polarities and contexts. */
public final class CoreMessages {
    static final String CUT =
            "a cut is `<expression | pattern>` at both polarities: an expression is a positive term or a negative coterm";
    private static final int TYPE_LENGTH = 160;

    private final CorePrinter printer = new CorePrinter(Notation.ASCII);

    private final UnaryOperator<String> rewording;

    /** Each printed type goes through the function. */
    public CoreMessages(UnaryOperator<String> rewording) {
        this.rewording = rewording;
    }

    public static String word(Polarity polarity) {
        return polarity.of("positive", "negative");
    }

    /** What a name is, given its context. */
    static String role(Polarity polarity, boolean checked) {
        return word(polarity) + (checked == (polarity == Polarity.POSITIVE) ? " output" : " input");
    }

    public Finding explain(TypeError error) {
        Span span = span(error.at());
        if (error instanceof TypeError.Unbound unbound) {
            return Finding.error(Code.UNBOUND, span, quote(unbound.name()) + " is not bound")
                    .noting("a judgement declares its free names in brackets, as in `(in x, out k : A)`");
        }
        if (error instanceof TypeError.WrongSort sort) {
            String message = quote(sort.name()) + " is a " + role(sort.polarity(), sort.checked())
                    + (sort.checked()
                            ? ", in the checked context X: it is a pattern, but an expression"
                            : ", in the synthesised context Σ: it is an expression, but a pattern")
                    + " is needed here";
            return Finding.error(Code.WRONG_SORT, span, message)
                    .relatedTo(span(sort.name().origin()), "bound here")
                    .noting(CUT);
        }
        if (error instanceof TypeError.WrongPolarity polarity) {
            return Finding.error(
                            Code.POLARITY,
                            span,
                            "this is " + word(polarity.expected().opposite()) + ", but its place is "
                                    + word(polarity.expected()))
                    .noting("the two sides of a cut have one polarity; only a negation or a shift changes it");
        }
        if (error instanceof TypeError.Mismatch mismatch) {
            Finding finding = Finding.error(
                    Code.MISMATCH,
                    span,
                    "expected " + show(mismatch.expected().type()) + ", but found "
                            + show(mismatch.found().type()));
            return relate(relate(finding, mismatch.expected(), "this asks for "), mismatch.found(), "this gives ");
        }
        if (error instanceof TypeError.ConflictingUses conflict) {
            String later = show(conflict.later().type());
            String earlier = show(conflict.earlier().type());
            return Finding.error(
                            Code.CONFLICTING_USES,
                            span,
                            quote(conflict.name()) + " is used as " + earlier + " and as " + later)
                    .labelled("used as " + later + " here")
                    .relatedTo(span(conflict.earlier().from()), "used as " + earlier + " here")
                    .noting("a name in Σ gets the greatest lower bound of its uses, and these two have none");
        }
        if (error instanceof TypeError.Escape escape) {
            String variable = "`" + escape.variable().name() + "`";
            return Finding.error(
                            Code.ESCAPE,
                            span,
                            "the type variable " + variable + " would escape its scope in the type of "
                                    + quote(escape.name()))
                    .labelled("used as " + show(escape.type()) + " here")
                    .relatedTo(span(escape.binder()), variable + " is bound by this pattern");
        }
        return linear(error, span).noting("under this file's scoping, the name is linear: it is used exactly once");
    }

    private static Finding linear(TypeError error, Span span) {
        if (error instanceof TypeError.Copied copied) {
            return Finding.error(Code.LINEAR_COPIED, span, quote(copied.name()) + " is used twice: here and here")
                    .labelled("used again here")
                    .relatedTo(span(copied.earlier()), "first used here");
        }
        if (error instanceof TypeError.UnevenBranches uneven) {
            return Finding.error(
                            Code.LINEAR_BRANCHES,
                            span,
                            quote(uneven.name()) + " is used in one branch, but not in the other")
                    .labelled("this branch does not use it")
                    .relatedTo(span(uneven.use()), "the other branch uses it here");
        }
        if (error instanceof TypeError.Promoted promoted) {
            return Finding.error(
                            Code.LINEAR_PROMOTED,
                            span,
                            quote(promoted.name()) + " cannot be used in a strict promotion")
                    .relatedTo(span(promoted.promotion()), "promoted here");
        }
        return Finding.error(Code.LINEAR_DROPPED, span, quote(((TypeError.Dropped) error).name()) + " is never used");
    }

    private Finding relate(Finding finding, TypeError.Party party, String text) {
        Span span = span(party.from());
        return span.equals(finding.span()) ? finding : finding.relatedTo(span, text + show(party.type()));
    }

    /** The holes in the type of a form are its parts, which could be anything. */
    public String show(Type type) {
        return rewording
                .apply(printer.type(type, TYPE_LENGTH))
                .replaceAll("(?<![\\p{L}\\p{Nd}\\p{Nl}\\p{No}_'])_[+-]", "_");
    }

    private static String quote(Name name) {
        return "`" + name.text() + "`";
    }

    private static Span span(Origin origin) {
        return ((Place) origin).span();
    }
}
