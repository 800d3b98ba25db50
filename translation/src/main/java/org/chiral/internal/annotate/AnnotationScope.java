package org.chiral.internal.annotate;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.chiral.Language;
import org.chiral.internal.Finding;
import org.chiral.internal.embed.TypeOrder;
import org.chiral.internal.scope.Scope;
import org.chiral.internal.sites.Elaboration;
import org.chiral.internal.types.AliasExpansions;
import org.chiral.internal.types.FreeVariables;
import org.chiral.internal.types.FreshNames;
import org.chiral.internal.types.GlobalType;
import org.chiral.internal.types.Substitutions;
import org.chiral.surface.Item;
import org.chiral.surface.Span;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.Symbol;
import org.chiral.surface.Term;
import org.chiral.surface.TypeExpr;
import org.chiral.surface.internal.Parts;
import org.jspecify.annotations.Nullable;

/** What the names of types mean inside one filled-in item. A {@code /\} that hides a variable in use is renamed. */
final class AnnotationScope {
    final Elaboration elaboration;
    /** The inferred annotations. */
    final List<SurfaceType> inferred = new ArrayList<>();
    /** The names that a {@code /\} or a {@code forall} binds in the item. */
    final Set<String> bound = new HashSet<>();

    private final Scope scope;
    private final TypeOrder order;
    private final AliasExpansions expansions = new AliasExpansions(new Substitutions());
    private final FreeVariables variables = new FreeVariables();
    private final Map<String, BigInteger> abstracted = new HashMap<>();
    private final Map<Symbol, List<Span>> occurrences = new LinkedHashMap<>();
    private final Set<Symbol> quantified = new HashSet<>();
    private final Map<Symbol, String> renamed = new HashMap<>();
    private final Map<String, FreshNames> successors = new HashMap<>();

    /** The scope is that of the item. */
    AnnotationScope(Item.WithBody item, Scope scope, Language language) {
        this.elaboration = new Elaboration(item, scope, language);
        this.scope = scope;
        this.order = new TypeOrder(language);
        if (item instanceof Item.Definition definition
                && definition.signature() instanceof TypeExpr.Inferred signature) {
            inferred.add(signature.type());
        }
        collect(item.body());
        if (!abstracted.isEmpty()) {
            mentioned(item.body());
        }
    }

    boolean isVariable(Symbol atom) {
        return variables.has(atom);
    }

    String nameOf(Symbol variable) {
        return renamed.getOrDefault(variable, variable.name());
    }

    /** Whether an opaque or a declared type can be written by its own name anywhere in the item. */
    boolean sees(Symbol opaque) {
        GlobalType definition = definition(opaque.name());
        return definition != null && definition.symbol() == opaque;
    }

    /** The alias by which a type was written, if that still means this type. */
    Optional<SurfaceType.Alias> alias(SurfaceType type) {
        return type.alias().filter(alias -> {
            GlobalType definition = definition(alias.name());
            return definition != null
                    && !definition.hasError()
                    && definition.parameters().size() == alias.arguments().size()
                    && order.fits(expansions.of(definition, alias.arguments()), type);
        });
    }

    /** The binder of each {@code /\} that gets a new name, and that name. */
    Map<Span, String> renamed() {
        Map<Span, String> binders = new LinkedHashMap<>();
        occurrences.forEach((variable, spans) -> {
            if (renamed.containsKey(variable)) {
                binders.put(spans.get(0), nameOf(variable));
            }
        });
        return binders;
    }

    List<Finding.Edit> renamings() {
        return renamed.isEmpty()
                ? List.of()
                : occurrences.entrySet().stream()
                        .filter(variable -> renamed.containsKey(variable.getKey()))
                        .flatMap(variable -> variable.getValue().stream()
                                .map(span -> new Finding.Edit(span, nameOf(variable.getKey()))))
                        .toList();
    }

    private @Nullable GlobalType definition(String name) {
        return abstracted.containsKey(name) ? null : scope.type(name);
    }

    private Symbol atom(Symbol variable) {
        return elaboration.types().variable(variable).symbol();
    }

    private void collect(Term term) {
        if (term instanceof Term.TypeLambda lambda) {
            Symbol variable = lambda.variable();
            bound.add(variable.name());
            abstracted.merge(variable.name(), BigInteger.ZERO.setBit(variables.add(atom(variable))), BigInteger::or);
            if (variable.span() != Span.NONE) {
                occurrences
                        .computeIfAbsent(atom(variable), unused -> new ArrayList<>())
                        .add(variable.span());
            }
        }
        Parts.of(term).annotations().forEach(this::collect);
        for (Term subterm : term.subterms()) {
            collect(subterm);
        }
    }

    private void collect(TypeExpr written) {
        if (written instanceof TypeExpr.Inferred proposal) {
            inferred.add(proposal.type());
        } else if (written instanceof TypeExpr.Compound compound) {
            compound.parts().forEach(this::collect);
        } else if (written instanceof TypeExpr.Forall forall) {
            bound.add(forall.variable().name());
            quantified.add(forall.variable());
            collect(forall.body());
        } else if (written instanceof TypeExpr.Named named) {
            if (named.symbol() != null && !quantified.contains(named.symbol())) {
                occurrences
                        .computeIfAbsent(atom(named.symbol()), unused -> new ArrayList<>())
                        .add(named.span());
            }
            named.arguments().forEach(this::collect);
        }
    }

    /** The type variables that are free in the inferred annotations of a term. */
    private BigInteger mentioned(Term term) {
        BigInteger free = BigInteger.ZERO;
        for (TypeExpr annotation : Parts.of(term).annotations()) {
            free = annotation instanceof TypeExpr.Inferred proposal ? free.or(variables.in(proposal.type())) : free;
        }
        for (Term subterm : term.subterms()) {
            free = free.or(mentioned(subterm));
        }
        if (term instanceof Term.TypeLambda lambda) {
            Symbol atom = atom(lambda.variable());
            free = free.clearBit(variables.add(atom));
            if (free.and(abstracted.getOrDefault(atom.name(), BigInteger.ZERO)).signum() != 0) {
                FreshNames names = successors.computeIfAbsent(
                        atom.name(),
                        stem -> FreshNames.numbered(stem, name -> scope.type(name) != null || !bound.add(name)));
                renamed.computeIfAbsent(atom, unused -> names.next());
            }
        }
        return free;
    }
}
