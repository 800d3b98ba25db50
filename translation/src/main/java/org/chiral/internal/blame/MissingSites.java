package org.chiral.internal.blame;

import java.util.Optional;
import org.chiral.Code;
import org.chiral.Language;
import org.chiral.embedding.Need;
import org.chiral.internal.Finding;
import org.chiral.internal.sites.Elaboration;
import org.chiral.internal.sites.MarkedSite;
import org.chiral.surface.DataType;
import org.chiral.surface.Item;
import org.chiral.surface.Span;
import org.chiral.surface.Term;
import org.chiral.surface.internal.Form;
import org.chiral.surface.internal.Patterns;
import org.chiral.surface.internal.Sugar;

/** The message for a site that no type reaches: which type is wanted, why, and how to write it. */
public final class MissingSites {
    private MissingSites() {}

    static Finding explain(MessageContext context, MarkedSite site) {
        Finding finding = at(site, context.translation.elaboration())
                .noting(context.because(site.need().reason()));
        return alternative(context, site).map(finding::noting).orElse(finding);
    }

    /** The finding, before a discipline adds its reason. */
    public static Finding at(MarkedSite site, Elaboration elaboration) {
        return Finding.error(Code.MISSING_ANNOTATION, site.span(), "the type of " + site.what() + " is needed")
                .labelled("write `" + annotated(site, elaboration.item(), placeholder(site, elaboration)) + "`");
    }

    /** The site with a type written at it, short enough for a label. */
    public static String annotated(MarkedSite site, Item.WithBody item, String type) {
        if (site.subject() instanceof MarkedSite.OfBinder of) {
            String typed = Patterns.written(of.binder().symbol()) + " : " + type;
            return site.need().what().equals(Form.REC.rule().binders().get(0).noun())
                    ? "let rec " + typed + " = …"
                    : "(" + typed + ")";
        }
        if (site.subject() instanceof MarkedSite.OfOpenVariable of) {
            return "assume " + of.use().name() + " : " + type;
        }
        Term term = Sugar.pastPattern(((MarkedSite.OfTerm) site.subject()).term());
        boolean signless = term instanceof Term.Lambda lambda && Sugar.isSignless(lambda);
        if (term == item.body() && item instanceof Item.Definition definition) {
            return (definition.recursive() ? "def rec " : "def ")
                    + definition.name().name() + " : " + type + (signless ? " = \\…. …" : " = …");
        }
        // The text of a function whose parameters stand before an `=` cannot follow a `\`.
        String text = Phrases.excerpt(term.span())
                .filter(whole -> !signless || !whole.contains("="))
                .orElse(
                        signless
                                ? Patterns.written(
                                                ((Term.Lambda) term).parameter().symbol()) + ". …"
                                : "…");
        String opening = sharedBinder(term).map(sign -> sign + "…. (" + sign).orElse("(");
        return opening + text + " : " + type + ")";
    }

    /** The sign that the inner abstraction of {@code \x y. t} or {@code /\a b. t} shares with the outer one. */
    public static Optional<String> sharedBinder(Term term) {
        int start = term.span().start();
        if (term instanceof Term.Lambda lambda && Sugar.isSignless(lambda)) {
            return Optional.of("\\");
        }
        return term instanceof Term.TypeLambda lambda
                        && lambda.variable().span() != Span.NONE
                        && start == lambda.variable().span().start()
                ? Optional.of("/\\")
                : Optional.empty();
    }

    /** Whether two needs are of the same place, whatever their reasons. */
    private static boolean isOf(Need need, Need other) {
        return need.what().equals(other.what());
    }

    private static String placeholder(MarkedSite site, Elaboration elaboration) {
        Need need = site.need();
        Language language = elaboration.language();
        if (site.subject() instanceof MarkedSite.OfTerm of) {
            DataType declared = elaboration.declarationAt(of.term());
            if (declared != null) {
                int missing = of.term() instanceof Term.Construction it
                        ? it.constructor().types().size() - it.arguments().size()
                        : 0;
                return (missing == 0 ? "" : language == Language.LLAM ? "… -o " : "… -> ")
                        + declared
                        + " T".repeat(declared.parameters().size());
            }
        }
        if (isOf(need, Need.HEAD)) {
            return language == Language.LLAM ? "T -o U" : "T -> U";
        }
        if (isOf(need, Need.INJECTION) || isOf(need, Need.SCRUTINEE)) {
            return "T + U";
        }
        return isOf(need, Need.TYPE_HEAD) ? "forall a. T" : "T";
    }

    private static Optional<String> alternative(MessageContext context, MarkedSite site) {
        boolean signature = site.subject() instanceof MarkedSite.OfBinder binder
                ? context.outline.signatureWouldReach(binder.binder())
                : site.subject() instanceof MarkedSite.OfTerm term && context.outline.signatureWouldReach(term.term());
        boolean whole = site.subject() instanceof MarkedSite.OfTerm of
                && of.term() == context.translation.elaboration().item().body();
        if (signature && !whole) {
            return Optional.of("or give the definition a signature, which reaches this place");
        }
        return site.subject() instanceof MarkedSite.OfTerm of
                        && context.outline.parent(of.term()) instanceof Term.Case
                        && isOf(site.need(), Need.SCRUTINEE)
                ? Optional.of("or annotate both binders, as in `inl (x : T) => …`")
                : Optional.empty();
    }
}
