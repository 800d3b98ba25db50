package org.chiral.internal.sites;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.chiral.Language;
import org.chiral.Site;
import org.chiral.internal.scope.Global;
import org.chiral.internal.types.TypeAbstractionBody;
import org.chiral.surface.Binder;
import org.chiral.surface.Item;
import org.chiral.surface.Span;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.Symbol;
import org.chiral.surface.Term;
import org.chiral.surface.TypeExpr;
import org.chiral.surface.internal.Parts;
import org.chiral.surface.internal.Schema;
import org.chiral.surface.internal.Slot;
import org.chiral.surface.internal.TextbookRule;
import org.jspecify.annotations.Nullable;

/**
 * The two syntactic rules that carry annotations to sites, so that nobody writes a type twice. Both match a type
 * against a schema in the form's textbook rule.
 *
 * <ol>
 *   <li>Downwards, an ascription distributes over introductions.
 *   <li>Upwards, a declared type follows eliminations and bindings.
 * </ol>
 */
final class Carrying {
    final Map<Term, KnownType> terms = new IdentityHashMap<>();
    final Map<Symbol, KnownType> variables = new HashMap<>();
    final List<SurfaceType> instances = new ArrayList<>(0);

    private final Language language;
    private final TypeResolver types;
    private final Names names;

    Carrying(Language language, TypeResolver types, Names names) {
        this.language = language;
        this.types = types;
        this.names = names;
    }

    void item(Item.WithBody item) {
        if (!(item instanceof Item.Definition definition) || definition.signature() == null) {
            visit(item.body(), null);
            return;
        }
        KnownType signature = written(definition.signature());
        if (definition.recursive()) {
            variables.put(definition.name(), signature);
            names.enter(definition.name());
        }
        visit(item.body(), signature);
    }

    /** Visits a term under what is ascribed to it, and gives the type that it declares. */
    private @Nullable KnownType visit(Term term, @Nullable KnownType ascribed) {
        KnownType declared =
                term instanceof Term.Variable variable ? variable(variable) : new Visit(term, ascribed).declared();
        if (ascribed != null || declared != null) {
            terms.put(term, ascribed != null ? ascribed : declared);
        }
        return declared == null ? null : declared.carried();
    }

    private KnownType written(TypeExpr annotation) {
        return KnownType.written(annotation, types.resolve(annotation));
    }

    private @Nullable KnownType variable(Term.Variable term) {
        Global global = names.value(term);
        if (global == null) {
            KnownType bound = variables.get(term.symbol());
            return bound == null ? null : bound.carried();
        }
        // A name with an error has had its diagnostic, and must not leave a site missing as well.
        if (global.blocks()) {
            return KnownType.evident(term, SurfaceType.HOLE);
        }
        return global.type() == null || global.declaration() == null
                ? null
                : new KnownType(
                        global.type(),
                        Site.Status.CARRIED,
                        global.declaration(),
                        term.span(),
                        global.annotation().syntax().orElse(null));
    }

    /** One term, while its subterms are visited. */
    private final class Visit {
        private final Term term;
        private final Parts parts;
        private final TextbookRule rule;

        /** The type that tells the metavariables, and its schema: an introduction's ascription, or the principal's. */
        private @Nullable KnownType whole;

        private SurfaceType schema;

        Visit(Term term, @Nullable KnownType ascribed) {
            this.term = term;
            this.parts = Parts.of(term, language);
            this.rule = parts.rule();
            this.whole = rule.isIntroduction() ? ascribed : null;
            this.schema = rule.conclusion();
        }

        @Nullable
        KnownType declared() {
            if (parts.target() != null) {
                names.label(parts.target());
            }
            KnownType declared = Schema.isClosed(schema) ? KnownType.evident(term, schema) : null;
            for (int i = 0; i < rule.subterms().size(); i++) {
                Slot slot = rule.subterms().get(i);
                KnownType found = within(slot, parts.subterms().get(i), 0);
                if (slot.sort() == Slot.Sort.PRINCIPAL) {
                    whole = found;
                    schema = slot.type();
                }
                if (i == rule.source()) {
                    declared = rule.isSelection() ? selected() : found;
                }
            }
            return declared == null && !rule.types().isEmpty() ? stated(rule.conclusion()) : declared;
        }

        /** Visits a subterm, once the binders of its scope from the given one on have been entered. */
        private @Nullable KnownType within(Slot slot, Term subterm, int entered) {
            if (entered == slot.scope().size()) {
                return visit(subterm, rule.isIntroduction() ? matched(slot.type()) : stated(slot.type()));
            }
            int index = rule.binder(slot.scope().get(entered));
            Binder binder = parts.binders().get(index);
            Slot bound = rule.binders().get(index);
            if (bound.sort() == Slot.Sort.TYPE_VARIABLE) {
                return underQuantifier(binder.symbol(), subterm);
            }
            if (bound.sort() == Slot.Sort.LABEL) {
                names.enterLabel(binder.symbol());
            } else {
                // A binder's own annotation comes before the type that it receives.
                KnownType type = binder.annotation() == null ? matched(bound.type()) : written(binder.annotation());
                if (type != null) {
                    variables.put(binder.symbol(), type);
                }
                names.enter(binder.symbol());
            }
            KnownType declared = within(slot, subterm, entered + 1);
            names.leave();
            return declared;
        }

        private @Nullable KnownType underQuantifier(Symbol variable, Term body) {
            // Inferred types already speak of this variable, so an inferred forall must not change which atom it is.
            KnownType reaching = whole != null && variable.span() == Span.NONE ? whole.inferred() : whole;
            SurfaceType atom = types.enter(
                    variable, reaching == null || reaching.status() == Site.Status.INFERRED ? null : reaching.type());
            KnownType declared = visit(
                    body,
                    reaching == null
                            ? null
                            : reaching.instance(
                                    forall -> TypeAbstractionBody.body(body, atom, forall, types.substitutions())));
            types.leave();
            return declared;
        }

        /** What falls on a metavariable when the known type is laid over its schema. */
        private @Nullable KnownType matched(SurfaceType metavariable) {
            int index = schema.parts().indexOf(metavariable);
            if (whole == null || schema == metavariable) {
                return whole;
            }
            return index < 0 ? null : whole.part(schema.former(), index);
        }

        /** What the form itself writes for a metavariable: as a type, or on a binder. */
        private @Nullable KnownType stated(SurfaceType metavariable) {
            for (int i = 0; i < rule.types().size(); i++) {
                if (rule.types().get(i).type() == metavariable) {
                    return written(parts.types().get(i));
                }
            }
            for (int i = 0; i < rule.binders().size(); i++) {
                TypeExpr annotation = parts.binders().get(i).annotation();
                if (annotation != null && rule.binders().get(i).type() == metavariable) {
                    return written(annotation);
                }
            }
            return null;
        }

        private @Nullable KnownType selected() {
            if (rule.conclusion() != Schema.INSTANCE) {
                return matched(rule.conclusion());
            }
            SurfaceType argument = types.resolve(parts.types().get(0));
            if (whole == null) {
                return null;
            }
            KnownType instance = whole.instance(forall -> types.substitutions().instantiate(forall, argument));
            instances.add(instance.type());
            return instance;
        }
    }
}
