package org.chiral.internal.sites;

import java.util.List;
import java.util.stream.Stream;
import org.chiral.surface.Binder;
import org.chiral.surface.Term;
import org.chiral.surface.TypeExpr;

/** What a form holds besides its subterms, and how it carries annotations. */
public final class Forms {
    private Forms() {}

    /** Whether an ascription distributes over the form. */
    public static boolean isIntroduction(Term term) {
        return term instanceof Term.Lambda
                || term instanceof Term.TypeLambda
                || term instanceof Term.Pair
                || term instanceof Term.Lazy
                || term instanceof Term.Injection
                || term instanceof Term.Bang;
    }

    /** Whether the form is a {@code let}, whose second subterm is its body. */
    public static boolean isLet(Term term) {
        return term instanceof Term.Let
                || term instanceof Term.LetUnit
                || term instanceof Term.LetPair
                || term instanceof Term.LetRec
                || term instanceof Term.LetBang;
    }

    /** Whether the type of the form is a part, or an instance, of the type of its first subterm. */
    public static boolean isSelection(Term term) {
        return term instanceof Term.Application
                || term instanceof Term.TypeApplication
                || term instanceof Term.Projection;
    }

    /** The binders that may take an annotation. */
    public static List<Binder> binders(Term term) {
        if (term instanceof Term.Lambda lambda) {
            return List.of(lambda.parameter());
        }
        if (term instanceof Term.Let let) {
            return List.of(let.binder());
        }
        if (term instanceof Term.LetBang let) {
            return List.of(let.binder());
        }
        if (term instanceof Term.LetPair let) {
            return List.of(let.left(), let.right());
        }
        return term instanceof Term.Case choice ? List.of(choice.left(), choice.right()) : List.of();
    }

    /** The types that stand in the form itself. */
    public static List<TypeExpr> annotations(Term term) {
        if (term instanceof Term.Ascription ascription) {
            return List.of(ascription.type());
        }
        if (term instanceof Term.TypeApplication application) {
            return List.of(application.argument());
        }
        return term instanceof Term.LetRec let
                ? List.of(let.signature())
                : binders(term).stream()
                        .flatMap(binder -> Stream.ofNullable(binder.annotation()))
                        .toList();
    }
}
