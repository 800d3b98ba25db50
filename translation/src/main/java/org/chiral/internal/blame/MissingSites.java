package org.chiral.internal.blame;

import java.util.Optional;
import org.chiral.Code;
import org.chiral.Language;
import org.chiral.embedding.Need;
import org.chiral.internal.Finding;
import org.chiral.internal.sites.MarkedSite;
import org.chiral.surface.Item;
import org.chiral.surface.Term;

/** The message for a site that no type reaches: which type is wanted, why, and how to write it. */
final class MissingSites {
    private MissingSites() {}

    static Finding explain(Scene scene, MarkedSite site) {
        Finding finding = Finding.error(
                        Code.MISSING_ANNOTATION, site.span(), "the type of " + site.what() + " is needed")
                .labelled("write `" + annotated(scene, site) + "`")
                .noting(scene.because(site.need().reason()));
        return alternative(scene, site).map(finding::noting).orElse(finding);
    }

    private static String annotated(Scene scene, MarkedSite site) {
        if (site.subject() instanceof MarkedSite.OfBinder of) {
            return "(" + of.binder().symbol().name() + " : T)";
        }
        if (site.subject() instanceof MarkedSite.OfOpenVariable of) {
            return "assume " + of.use().name() + " : T";
        }
        Item.WithBody item = scene.translation.elaboration().item();
        if (site.need() == Need.DEFINITION && item instanceof Item.Definition definition) {
            return "def " + definition.name().name() + " : T = …";
        }
        Term term = ((MarkedSite.OfTerm) site.subject()).term();
        String text = Phrases.excerpt(term.span()).orElse("…");
        boolean inner = term instanceof Term.Lambda lambda
                && lambda.span().start() == lambda.parameter().span().start();
        return (inner ? "\\…. (\\" : "(") + text + " : "
                + placeholder(site.need(), scene.translation.elaboration().language()) + ")";
    }

    private static String placeholder(Need need, Language language) {
        if (need == Need.HEAD) {
            return language == Language.LLAM ? "T -o U" : "T -> U";
        }
        if (need == Need.INJECTION || need == Need.SCRUTINEE) {
            return "T + U";
        }
        return need == Need.TYPE_HEAD ? "forall a. T" : "T";
    }

    private static Optional<String> alternative(Scene scene, MarkedSite site) {
        boolean signature = site.subject() instanceof MarkedSite.OfBinder binder
                ? scene.outline.signatureWouldReach(binder.binder())
                : site.subject() instanceof MarkedSite.OfTerm term && scene.outline.signatureWouldReach(term.term());
        if (signature && site.need() != Need.DEFINITION) {
            return Optional.of("or give the definition a signature, which reaches this place");
        }
        return site.need() == Need.SCRUTINEE
                ? Optional.of("or annotate both binders, as in `inl (x : T) => …`")
                : Optional.empty();
    }
}
