package org.chiral.internal.infer;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.chiral.internal.infer.Constraints.ScopedType;
import org.chiral.internal.scope.Scope;
import org.chiral.internal.sites.Elaboration;
import org.chiral.internal.sites.MarkedSite;
import org.chiral.internal.types.FreeVariables;
import org.chiral.internal.types.FreshNames;
import org.chiral.internal.types.ShownNames;
import org.chiral.internal.types.Substitutions;
import org.chiral.internal.types.TypeMap;
import org.chiral.internal.types.TypePrinter;
import org.chiral.internal.types.TypeTooLarge;
import org.chiral.surface.Binder;
import org.chiral.surface.Former;
import org.chiral.surface.Item;
import org.chiral.surface.Span;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.Symbol;
import org.chiral.surface.Term;
import org.chiral.surface.TypeExpr;
import org.chiral.surface.internal.Parts;
import org.jspecify.annotations.Nullable;

/** The types that unification finds for one item. What stays unknown becomes a type variable or a fresh opaque type. */
final class Solution {
    private final Elaboration elaboration;
    private final Scope scope;
    private final Constraints constraints;
    private final TypeMap resolver;
    private final Provenance provenance;
    private final int faults;
    private final boolean generalise;
    private final Map<SurfaceType, SurfaceType> named = new HashMap<>();
    private final List<Symbol> generalised = new ArrayList<>();
    private final FreshNames opaqueNames = FreshNames.letters('A', this::isTaken);
    private final FreshNames variableNames = FreshNames.letters('a', this::isTaken);
    private final Substitutions substitutions = new Substitutions();
    private @Nullable Set<String> mentioned;
    private boolean generalising;

    /** With {@code generalise}, the unknowns in the type of a {@code def} with no signature become its variables. */
    Solution(Elaboration elaboration, Scope scope, Instantiation instantiation, boolean generalise) {
        this(elaboration, scope, instantiation, generalise, false);
    }

    private Solution(
            Elaboration elaboration, Scope scope, Instantiation instantiation, boolean generalise, boolean patient) {
        this.generalise = generalise;
        this.elaboration = elaboration;
        this.scope = scope;
        this.constraints = new Constraints(elaboration, instantiation, patient);
        this.resolver = constraints.unifier.resolver(this::name);
        this.provenance =
                new Provenance(constraints.unifier, resolver, elaboration.item().span());
        // An open variable has one type, whatever the definition is used at.
        constraints.open.values().forEach(resolver::apply);
        generalising = generalise
                && elaboration.item() instanceof Item.Definition definition
                && definition.signature() == null
                && elaboration.findings().isEmpty();
        resolver.apply(scoped(elaboration.item().body()).type());
        generalising = false;
        this.faults = constraints.unifier.failures.size() + (anyEscapes() ? 1 : 0);
    }

    /** The types of the item as it is written, with no type argument added. */
    static Solution asWritten(Elaboration elaboration, Scope scope) {
        return new Solution(elaboration, scope, Instantiation.NEVER, false).improved(List.of(Instantiation.NEVER));
    }

    /** This solution, or the first with fewer faults that the other ways of deciding quantifiers find. */
    Solution improved(List<Instantiation> instantiations) {
        Solution best = this;
        for (boolean patient : List.of(false, true)) {
            for (Instantiation instantiation : instantiations.subList(patient ? 0 : 1, instantiations.size())) {
                if (best.faults > 0 && constraints.unifier.quantified) {
                    best = best.or(instantiation, patient);
                }
            }
        }
        return best;
    }

    private Solution or(Instantiation instantiation, boolean patient) {
        try {
            Solution other = new Solution(elaboration, scope, instantiation, generalise, patient);
            return other.faults < faults ? other : this;
        } catch (TypeTooLarge e) {
            return this;
        }
    }

    private boolean anyEscapes() {
        TypeMap known = constraints.unifier.resolver(UnaryOperator.identity());
        return constraints.unifier.quantified
                && Stream.concat(constraints.terms.values().stream(), constraints.variables.values().stream())
                        .anyMatch(scoped ->
                                !escaped(known.apply(scoped.type()), scoped).isEmpty());
    }

    private List<Symbol> escaped(SurfaceType type, ScopedType place) {
        FreeVariables variables = constraints.unifier.variables;
        return variables.symbols(variables.in(type).andNot(place.scope()));
    }

    Elaboration elaboration() {
        return elaboration;
    }

    /** Whether the site is at a term or a binder of the item, rather than at one that an embedding made up. */
    boolean reaches(MarkedSite site) {
        return site.subject() instanceof MarkedSite.OfTerm of
                ? constraints.terms.containsKey(of.term())
                : !(site.subject() instanceof MarkedSite.OfBinder binder)
                        || constraints.variables.containsKey(binder.binder().symbol());
    }

    TypeExpr.Inferred of(Term term) {
        return settle(term, scoped(term));
    }

    TypeExpr.Inferred of(Binder binder) {
        Term at = new Term.Variable(binder.symbol().span(), binder.symbol().name(), binder.symbol());
        return settle(at, Objects.requireNonNull(constraints.variables.get(binder.symbol())));
    }

    TypeExpr.Inferred ofOpen(Term.Variable use) {
        return settle(
                use,
                new ScopedType(Objects.requireNonNull(constraints.open.get(elaboration.global(use))), BigInteger.ZERO));
    }

    /** Gives a new node the type of the one that it stands for. */
    Term like(Term original, Term copy) {
        constraints.terms.put(copy, scoped(original));
        return copy;
    }

    /** Whether anything is known of the type of the item. */
    boolean findsType() {
        return !constraints.unifier.isUnknown(scoped(elaboration.item().body()).type());
    }

    /** Whether a polymorphic type was guessed from a use, so that an annotation might do better. */
    boolean guesses() {
        return constraints.unifier.guessed;
    }

    /** The first term that leaves out a type argument. */
    Optional<Term> instantiated() {
        return constraints.arguments.first();
    }

    boolean generalises() {
        return !generalised.isEmpty();
    }

    /** The item with its type abstractions and type applications written out; itself if it lacks none. */
    Item.WithBody inSystemF() {
        if (constraints.arguments.isEmpty() && !generalises()) {
            return elaboration.item();
        }
        Term body = applied(elaboration.item().body());
        SurfaceType type = scoped(body).type();
        for (int i = generalised.size() - 1; i >= 0; i--) {
            body = new Term.TypeLambda(body.span(), generalised.get(i), body);
            type = SurfaceType.forall(generalised.get(i), type);
            constraints.terms.put(body, new ScopedType(type, BigInteger.ZERO));
        }
        return withBody(elaboration.item(), body);
    }

    static Item.WithBody withBody(Item.WithBody item, Term body) {
        return item instanceof Item.Definition definition
                ? new Item.Definition(
                        item.span(), definition.name(), definition.recursive(), definition.signature(), body)
                : new Item.Eval(item.span(), body);
    }

    private Term applied(Term original) {
        ScopedType whole = scoped(original);
        Term term = Parts.copy(original, this::applied, UnaryOperator.identity());
        for (TypeArguments.Argument argument : constraints.arguments.of(original)) {
            constraints.terms.put(term, new ScopedType(argument.polymorphic(), whole.scope()));
            TypeExpr type = settle(original, new ScopedType(argument.type(), whole.scope()));
            term = new Term.TypeApplication(term.span(), term, type);
        }
        constraints.terms.put(term, whole);
        return term;
    }

    /** The first constraint that was skipped. */
    Optional<SkippedConstraint> failure() {
        return constraints.unifier.failures.stream().findFirst();
    }

    /** The skipped constraint that is nearest to a fault: one at the same text, or else within or around it. */
    Optional<SkippedConstraint> failureAt(Span fault) {
        List<SkippedConstraint> failures = constraints.unifier.failures;
        return Stream.concat(
                        failures.stream().filter(failure -> failure.at().span().equals(fault)),
                        failures.stream()
                                .filter(failure -> fault.contains(failure.at().span())
                                        || failure.at().span().contains(fault)))
                .findFirst()
                .or(this::failure);
    }

    String explain(SkippedConstraint failure) {
        ShownNames names = new ShownNames(scope::declarations);
        return failure.explain(type -> TypePrinter.inMessage(resolver.apply(type), elaboration.language(), names));
    }

    private ScopedType scoped(Term term) {
        return Objects.requireNonNull(constraints.terms.get(term));
    }

    /** A type that can be written at its place: a variable that is out of scope there gives way to an opaque type. */
    private TypeExpr.Inferred settle(Term at, ScopedType scoped) {
        SurfaceType type = resolver.apply(scoped.type());
        Map<Symbol, SurfaceType> escaped = new HashMap<>();
        for (Symbol variable : escaped(type, scoped)) {
            constraints.unifier.failures.add(
                    new SkippedConstraint(SkippedConstraint.Kind.ESCAPE, at, SurfaceType.atom(variable), type));
            escaped.put(variable, name(elaboration.types().variable(variable)));
        }
        return provenance.annotation(scoped.type(), escaped.isEmpty() ? type : substitutions.apply(type, escaped));
    }

    private SurfaceType name(SurfaceType unknown) {
        return named.computeIfAbsent(unknown, unused -> {
            Symbol symbol = new Symbol((generalising ? variableNames : opaqueNames).next(), Span.NONE);
            if (generalising) {
                generalised.add(symbol);
            }
            return SurfaceType.atom(symbol);
        });
    }

    /** The fresh types of earlier items are in no scope, but may reach this one through their types. */
    private boolean isTaken(String name) {
        if (mentioned == null) {
            Set<String> names = new HashSet<>(constraints.typeVariables);
            TypeMap collector = new TypeMap() {
                @Override
                protected SurfaceType image(SurfaceType type) {
                    if (type.former() == Former.ATOM
                            && Character.isUpperCase(type.symbol().name().charAt(0))) {
                        names.add(type.symbol().name());
                    }
                    return descend(type);
                }
            };
            elaboration
                    .globals()
                    .keySet()
                    .forEach(global -> collector.apply(global.annotation().type()));
            mentioned = names;
        }
        return mentioned.contains(name) || scope.type(name) != null;
    }
}
