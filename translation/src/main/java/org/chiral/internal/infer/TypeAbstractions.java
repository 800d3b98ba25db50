package org.chiral.internal.infer;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.chiral.internal.types.FreshNames;
import org.chiral.surface.Former;
import org.chiral.surface.Span;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.Symbol;
import org.chiral.surface.Term;
import org.chiral.surface.internal.Parts;
import org.chiral.surface.internal.Schema;

/** The {@code /\} that an item leaves out: where a {@code forall} is wanted, and round a local function. */
final class TypeAbstractions {
    /** A {@code /\} that was left out, and the type of the term with it. */
    record Abstraction(Symbol variable, ScopedType whole) {}

    /** The names of the item's type variables, written or not. */
    final Set<String> names = new HashSet<>();

    /** Whether {@link Tactic#abstractsAnything} would have done otherwise. */
    boolean declined;

    private final Unifier unifier;
    private final Tactic tactic;
    private final Predicate<String> taken;
    private final FreshNames localNames;
    private final Map<Term, List<Abstraction>> abstractions = new IdentityHashMap<>();

    /** The predicate tells the names of the types in scope. */
    TypeAbstractions(Unifier unifier, Tactic tactic, Predicate<String> declared) {
        this.unifier = unifier;
        this.tactic = tactic;
        this.taken = declared.or(names::contains);
        this.localNames = FreshNames.numbered("t", taken);
    }

    /** A new variable must not hide one that the text binds, or be hidden by it. */
    void reserve(Term term) {
        if (term instanceof Term.TypeLambda lambda) {
            names.add(lambda.variable().name());
        }
        for (Term subterm : term.subterms()) {
            reserve(subterm);
        }
    }

    boolean isEmpty() {
        return abstractions.isEmpty();
    }

    /** Those round a term, outermost first. */
    List<Abstraction> of(Term term) {
        return abstractions.getOrDefault(term, List.of());
    }

    /** The first term of the text that lacks one. */
    Optional<Term> first() {
        return abstractions.keySet().stream()
                .min(Comparator.comparingInt(term -> term.span().start()));
    }

    /** The place of a term, once it is under a {@code /\} for each quantifier that it cannot have by itself. */
    ScopedType opened(Term term, Parts parts, ScopedType place) {
        ScopedType inner = place;
        Set<SurfaceType> met = new HashSet<>();
        while (lacksAbstraction(term, parts, unifier.head(inner.type())) && met.add(unifier.head(inner.type()))) {
            String name = unifier.head(inner.type()).symbol().name();
            Symbol variable =
                    variable(taken.test(name) ? FreshNames.numbered(name, taken).next() : name);
            abstractions.computeIfAbsent(term, unused -> new ArrayList<>()).add(new Abstraction(variable, inner));
            BoundVariables scope = inner.scope().inner();
            scope.add(unifier.variables.add(variable));
            inner = new ScopedType(unifier.open(term, inner.type(), SurfaceType.atom(variable)), scope);
        }
        return inner;
    }

    private boolean lacksAbstraction(Term term, Parts parts, SurfaceType place) {
        if (place.former() != Former.FORALL
                || tactic.instantiation() == Instantiation.NEVER
                || term instanceof Term.TypeLambda
                || term instanceof Term.Ascription
                || unifier.isGuess(place)) {
            return false;
        }
        SurfaceType matrix = place;
        while (matrix.former() == Former.FORALL) {
            matrix = matrix.part(0);
        }
        SurfaceType own = parts.rule().conclusion();
        if (!Schema.isMetavariable(own)) {
            return own.former() == unifier.head(matrix).former();
        }
        // A quantifier inside an alias, as in `List a`, is part of a data type.
        declined |= place.alias().isEmpty();
        return tactic.abstractsAnything() && place.alias().isEmpty();
    }

    /**
     * Generalises the type of a local function over the unknowns that nothing outside it shares.
     *
     * @param scope that of the function, which gets the variables
     * @return the abstractions, outermost first
     */
    List<Abstraction> generalise(Term function, SurfaceType own, BoundVariables scope) {
        List<Symbol> variables = new ArrayList<>();
        SurfaceType type = unifier.leave(function, own, () -> {
            Symbol variable = variable(localNames.next());
            variables.add(variable);
            scope.add(unifier.variables.add(variable));
            return SurfaceType.atom(variable);
        });
        return variables.isEmpty() ? List.of() : close(function, variables, new ScopedType(type, scope));
    }

    /** Puts a term of a type under a {@code /\} for each of the variables. */
    List<Abstraction> close(Term term, List<Symbol> variables, ScopedType body) {
        Deque<Abstraction> all = new ArrayDeque<>();
        SurfaceType type = body.type();
        for (int i = variables.size() - 1; i >= 0; i--) {
            type = SurfaceType.forall(variables.get(i), type);
            all.push(new Abstraction(variables.get(i), new ScopedType(type, body.scope())));
        }
        List<Abstraction> added = List.copyOf(all);
        abstractions.computeIfAbsent(term, unused -> new ArrayList<>()).addAll(0, added);
        return added;
    }

    private Symbol variable(String name) {
        names.add(name);
        return new Symbol(name, Span.NONE);
    }
}
