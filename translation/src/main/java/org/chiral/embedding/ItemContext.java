package org.chiral.embedding;

import java.util.List;
import java.util.Optional;
import org.chiral.Language;
import org.chiral.Target;
import org.chiral.core.Atom;
import org.chiral.core.Name;
import org.chiral.core.Type;
import org.chiral.surface.Binder;
import org.chiral.surface.Symbol;
import org.chiral.surface.Term;
import org.chiral.surface.TypeExpr;

/** What a translator may ask about its item. The annotations have already been carried to where they reach. */
public interface ItemContext {
    Language language();

    Target target();

    /** Marks a site, and gives the type that reaches the term. If none does, the site is missing and gets a hole. */
    Annotation site(Term term, Need need);

    /** Marks a site, and gives the type that reaches the binder, or a hole. */
    Annotation site(Binder binder, Need need);

    /** Marks the site of an open variable, at its first use. */
    Annotation site(FreeVariable open, Need need);

    /** The type that reaches a term, without making it a site. */
    Optional<Annotation> declared(Term term);

    /** What a written type means. */
    Annotation annotation(TypeExpr written);

    /** The translation of a type. */
    Type type(Annotation annotation);

    /** The translation of the variable of a {@code /\}. */
    Atom typeVariable(Symbol variable);

    /** The core name of a bound variable or label. */
    Name name(Symbol symbol);

    /** The core name that an occurrence of a variable or label refers to. */
    Name name(Term.Variable occurrence);

    /** The definitions, postulates and open variables that the item uses. */
    List<FreeVariable> freeVariables();

    /** Makes the verdict {@code unsupported}. The form is named as in "`letcc`". */
    void unsupported(Term term, String form, String reason);
}
