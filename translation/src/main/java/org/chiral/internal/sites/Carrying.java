package org.chiral.internal.sites;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.chiral.Language;
import org.chiral.Site;
import org.chiral.internal.scope.Global;
import org.chiral.internal.types.TypeAbstractionBody;
import org.chiral.surface.Binder;
import org.chiral.surface.DataType;
import org.chiral.surface.Former;
import org.chiral.surface.Item;
import org.chiral.surface.Span;
import org.chiral.surface.SurfacePattern;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.Symbol;
import org.chiral.surface.Term;
import org.chiral.surface.TypeExpr;
import org.chiral.surface.internal.Parts;
import org.chiral.surface.internal.Patterns;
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

    /** The matches and the constructors, which are to be flattened. */
    final List<Term> nested = new ArrayList<>(0);

    /** The declared type that a term must have, if its place or its form says. */
    final Map<Term, DataType> declarations = new IdentityHashMap<>(0);

    private final Language language;
    private final TypeResolver types;
    private final Names names;

    Carrying(Language language, TypeResolver types, Names names) {
        this.language = language;
        this.types = types;
        this.names = names;
    }

    void item(Item.WithBody item) {
        Item.Definition definition = item instanceof Item.Definition it ? it : null;
        KnownType signature =
                definition == null || definition.signature() == null ? null : written(definition.signature());
        if (definition != null && definition.recursive()) {
            bind(definition.name(), signature == null ? evident(item.body()) : signature);
        }
        visit(item.body(), signature);
    }

    /** The type of an object that needs no arguments. It serves as the signature of a {@code rec}. */
    private static @Nullable KnownType evident(Term term) {
        return term instanceof Term.Fields object && object.type() != null
                ? KnownType.ofOwner(object.type(), term.span(), null)
                : null;
    }

    private void bind(Symbol variable, @Nullable KnownType type) {
        if (type != null) {
            variables.put(variable, type);
        }
        names.enter(variable);
    }

    /** Visits a term under what is ascribed to it, and gives the type that it declares. */
    private @Nullable KnownType visit(Term term, @Nullable KnownType ascribed) {
        KnownType declared = declared(term, ascribed);
        if (ascribed != null || declared != null) {
            terms.put(term, ascribed != null ? ascribed : declared);
        }
        return declared == null ? null : declared.carried();
    }

    private @Nullable KnownType declared(Term term, @Nullable KnownType ascribed) {
        if (term instanceof Term.Variable variable) {
            return variable(variable);
        } else if (term instanceof Term.Construction construction) {
            return construction(construction, ascribed);
        } else if (term instanceof Term.Fields object) {
            return object(object, ascribed);
        } else if (term instanceof Term.Observation observation) {
            return observation(observation);
        }
        return term instanceof Term.Match match ? match(match, ascribed) : new Visit(term, ascribed).declared();
    }

    private @Nullable KnownType construction(Term.Construction term, @Nullable KnownType ascribed) {
        DataType.Member constructor = term.constructor();
        nested.add(term);
        declarations.put(term, constructor.owner());
        KnownType result = result(term, ascribed);
        for (int i = 0; i < term.arguments().size(); i++) {
            visit(term.arguments().get(i), field(result, constructor, i));
        }
        return constructor.owner().parameters().isEmpty()
                ? KnownType.evident(term, Parts.of(term).rule().conclusion())
                : null;
    }

    /** The type that a constructor gives once it has all its fields. */
    static @Nullable KnownType result(Term.Construction term, @Nullable KnownType whole) {
        KnownType result = whole;
        for (int i = term.arguments().size(); i < term.constructor().types().size() && result != null; i++) {
            result = result.part(Former.FUNCTION, 1);
        }
        return KnownType.ofOwner(term.constructor().owner(), term.span(), result);
    }

    private @Nullable KnownType object(Term.Fields term, @Nullable KnownType ascribed) {
        DataType type = Objects.requireNonNull(term.type());
        declarations.put(term, type);
        KnownType whole = KnownType.ofOwner(type, term.span(), ascribed);
        for (Term.Field field : term.fields()) {
            visit(field.body(), field(whole, Objects.requireNonNull(field.name().member()), 0));
        }
        return evident(term);
    }

    private @Nullable KnownType observation(Term.Observation term) {
        DataType.Member field = Objects.requireNonNull(term.field().member());
        declarations.put(term.subject(), field.owner());
        return field(KnownType.ofOwner(field.owner(), term.span(), visit(term.subject(), null)), field, 0);
    }

    private @Nullable KnownType field(@Nullable KnownType whole, DataType.Member member, int index) {
        return whole == null ? null : whole.field(member, index, types.substitutions());
    }

    /** With one row it is a {@code let}. A parameter's pattern stands inside its function, so an ascription passes it. */
    private @Nullable KnownType match(Term.Match term, @Nullable KnownType ascribed) {
        nested.add(term);
        KnownType scrutinee = visit(term.scrutinee(), null);
        KnownType declared = null;
        for (Term.Row row : term.rows()) {
            int bound = lay(row.pattern(), scrutinee, term.scrutinee());
            declared = visit(row.body(), Patterns.isParameter(term) ? ascribed : null);
            for (int i = 0; i < bound; i++) {
                names.leave();
            }
        }
        return term.rows().size() == 1 ? declared : null;
    }

    /** Gives a pattern's variables their types, and counts them. The term is the one that the pattern meets, if any. */
    private int lay(SurfacePattern pattern, @Nullable KnownType type, @Nullable Term term) {
        if (pattern instanceof SurfacePattern.Variable variable) {
            Binder binder = variable.binder();
            bind(binder.symbol(), binder.annotation() == null ? type : written(binder.annotation()));
            return 1;
        }
        if (pattern instanceof SurfacePattern.Annotated annotated) {
            return lay(annotated.pattern(), written(annotated.type()), null);
        }
        if (term != null && pattern instanceof SurfacePattern.Constructor constructor) {
            declarations.putIfAbsent(
                    term, Objects.requireNonNull(constructor.name().member()).owner());
        }
        int bound = 0;
        for (int i = 0; i < pattern.parts().size(); i++) {
            Term half = type == null ? half(pattern, term, i) : null;
            KnownType inside =
                    half != null ? terms.get(half) : KnownType.inside(pattern, i, type, types.substitutions());
            bound += lay(pattern.parts().get(i), inside, half);
        }
        return bound;
    }

    /** Where a tuple meets a tuple pattern, each component brings its own type. */
    static @Nullable Term half(SurfacePattern pattern, @Nullable Term term, int index) {
        return pattern instanceof SurfacePattern.Pair && term instanceof Term.Pair pair
                ? (index == 0 ? pair.left() : pair.right())
                : null;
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
                bind(binder.symbol(), type == null && term instanceof Term.LetRec let ? evident(let.function()) : type);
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
