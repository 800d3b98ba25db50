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
import org.chiral.internal.scope.Scope;
import org.chiral.internal.sites.Elaboration;
import org.chiral.internal.sites.MarkedSite;
import org.chiral.internal.types.FreeVariables;
import org.chiral.internal.types.FreshNames;
import org.chiral.internal.types.ShownNames;
import org.chiral.internal.types.Substitutions;
import org.chiral.internal.types.TypeMap;
import org.chiral.internal.types.TypePrinter;
import org.chiral.surface.Binder;
import org.chiral.surface.Former;
import org.chiral.surface.Item;
import org.chiral.surface.Span;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.Symbol;
import org.chiral.surface.Term;
import org.chiral.surface.TypeExpr;
import org.jspecify.annotations.Nullable;

/** The types that unification finds for one item. What stays unknown becomes a type variable or a fresh opaque type. */
final class Solution {
    private final Elaboration elaboration;
    private final Scope scope;
    private final Constraints constraints;
    private final TypeMap resolver;
    private final Map<SurfaceType, SurfaceType> named = new HashMap<>();
    private final List<Symbol> generalised = new ArrayList<>();
    private final FreshNames opaqueNames = FreshNames.letters('A', this::isTaken);
    private final FreshNames variableNames = FreshNames.letters('a', this::isTaken);
    private final Substitutions substitutions = new Substitutions();
    private @Nullable Set<String> mentioned;
    private boolean generalising;

    /** With {@code generalise}, the unknowns in the type of a {@code def} with no signature become its variables. */
    Solution(Elaboration elaboration, Scope scope, Instantiation instantiation, boolean generalise) {
        this.elaboration = elaboration;
        this.scope = scope;
        this.constraints = new Constraints(elaboration, instantiation);
        this.resolver = constraints.unifier.resolver(this::name);
        // An open variable has one type, whatever the definition is used at.
        constraints.open.values().forEach(resolver::apply);
        generalising = generalise && elaboration.item() instanceof Item.Definition;
        resolver.apply(scoped(elaboration.item().body()).type());
        generalising = false;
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

    SurfaceType of(Term term) {
        return settle(term, scoped(term));
    }

    SurfaceType of(Binder binder) {
        Term at = new Term.Variable(binder.symbol().span(), binder.symbol().name(), binder.symbol());
        return settle(at, Objects.requireNonNull(constraints.variables.get(binder.symbol())));
    }

    SurfaceType ofOpen(Term.Variable use) {
        return settle(
                use,
                new Constraints.Scoped(
                        Objects.requireNonNull(constraints.open.get(elaboration.global(use))), BigInteger.ZERO));
    }

    /** Gives a new node the type of the one that it stands for. */
    Term like(Term original, Term copy) {
        constraints.terms.put(copy, scoped(original));
        return copy;
    }

    boolean instantiates() {
        return !constraints.arguments.isEmpty();
    }

    boolean generalises() {
        return !generalised.isEmpty();
    }

    /** The item with its type abstractions and type applications written out; itself if it lacks none. */
    Item.WithBody inSystemF() {
        if (!instantiates() && !generalises()) {
            return elaboration.item();
        }
        Term body = new Rewriting(this::applied, UnaryOperator.identity())
                .rewrite(elaboration.item().body());
        SurfaceType type = resolver.apply(scoped(body).type());
        for (int i = generalised.size() - 1; i >= 0; i--) {
            body = new Term.TypeLambda(body.span(), generalised.get(i), body);
            type = SurfaceType.forall(generalised.get(i), type);
            constraints.terms.put(body, new Constraints.Scoped(type, BigInteger.ZERO));
        }
        return Rewriting.withBody(elaboration.item(), body);
    }

    private Term applied(Term original, Term copy) {
        Constraints.Scoped whole = scoped(original);
        Term term = copy;
        for (TypeArguments.Argument argument : constraints.arguments.of(original)) {
            constraints.terms.put(term, new Constraints.Scoped(argument.polymorphic(), whole.scope()));
            SurfaceType type = settle(original, new Constraints.Scoped(argument.type(), whole.scope()));
            term = new Term.TypeApplication(term.span(), term, new TypeExpr.Inferred(term.span(), type));
        }
        constraints.terms.put(term, whole);
        return term;
    }

    /** The first constraint that was skipped. */
    Optional<Failure> failure() {
        return constraints.unifier.failures.stream().findFirst();
    }

    String explain(Failure failure) {
        ShownNames names = new ShownNames(scope::declarations);
        return failure.explain(type -> TypePrinter.inMessage(resolver.apply(type), elaboration.language(), names));
    }

    private Constraints.Scoped scoped(Term term) {
        return Objects.requireNonNull(constraints.terms.get(term));
    }

    /** A type that can be written at its place: a variable that is out of scope there gives way to an opaque type. */
    private SurfaceType settle(Term at, Constraints.Scoped scoped) {
        SurfaceType type = resolver.apply(scoped.type());
        FreeVariables variables = constraints.unifier.variables;
        Map<Symbol, SurfaceType> escaped = new HashMap<>();
        for (Symbol variable : variables.symbols(variables.in(type).andNot(scoped.scope()))) {
            constraints.unifier.failures.add(new Failure(Failure.Kind.ESCAPE, at, SurfaceType.atom(variable), type));
            escaped.put(variable, name(elaboration.types().variable(variable)));
        }
        return escaped.isEmpty() ? type : substitutions.apply(type, escaped);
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
