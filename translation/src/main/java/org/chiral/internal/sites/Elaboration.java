package org.chiral.internal.sites;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.chiral.Language;
import org.chiral.Site;
import org.chiral.internal.Finding;
import org.chiral.internal.scope.Global;
import org.chiral.internal.scope.Scope;
import org.chiral.surface.DataType;
import org.chiral.surface.Item;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.Symbol;
import org.chiral.surface.Term;
import org.jspecify.annotations.Nullable;

/** An item with its names looked up and its annotations carried. It is the same for every embedding. */
public final class Elaboration {
    private final Item.WithBody item;
    private final Language language;
    private final List<Finding> findings = new ArrayList<>();
    private final TypeResolver types;
    private final Names names;
    private final Carrying carrying;

    /** Throws {@link org.chiral.internal.types.TypeTooLarge} at the limit on types. */
    public Elaboration(Item.WithBody item, Scope scope, Language language) {
        this.item = item;
        this.language = language;
        this.types = new TypeResolver(scope, findings);
        this.names = new Names(item, scope, findings);
        this.carrying = new Carrying(language, types, names);
        carrying.item(item);
    }

    public Item.WithBody item() {
        return item;
    }

    public Language language() {
        return language;
    }

    /** Names that are unbound, of the wrong sort, or blocked. */
    public List<Finding> findings() {
        return findings;
    }

    public TypeResolver types() {
        return types;
    }

    /** The type that is ascribed to a term, or else the one that it declares. */
    public @Nullable KnownType typeOf(Term term) {
        return carrying.terms.get(term);
    }

    /** The type of a bound variable: its annotation, or what reaches it. */
    public @Nullable KnownType typeOf(Symbol variable) {
        return carrying.variables.get(variable);
    }

    /** The declared type that a term must have, if its form or the pattern that it meets says. */
    public @Nullable DataType declarationAt(Term term) {
        return carrying.declarations.get(term);
    }

    /** The matches and the constructors. */
    List<Term> nested() {
        return carrying.nested;
    }

    /** The declared types of the type applications. */
    public List<SurfaceType> instances() {
        return carrying.instances;
    }

    /** The type that inference gives an open variable, which it ascribes to the first use. */
    public @Nullable KnownType inferredAt(Term.Variable firstUse) {
        KnownType known = typeOf(firstUse);
        return known != null && known.status() == Site.Status.INFERRED ? known : null;
    }

    /** The earlier item that a variable names; null if the item binds it. */
    public @Nullable Global global(Term.Variable variable) {
        return names.globals.get(variable);
    }

    /** The earlier items that this one uses, each with its first use, in the order of the text. */
    public Map<Global, Term.Variable> globals() {
        return names.firstUses;
    }
}
