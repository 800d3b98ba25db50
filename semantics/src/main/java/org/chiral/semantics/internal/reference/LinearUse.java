package org.chiral.semantics.internal.reference;

import static org.chiral.semantics.internal.reference.IllTyped.require;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.chiral.surface.Binder;
import org.chiral.surface.SurfacePattern;
import org.chiral.surface.Symbol;
import org.chiral.surface.Term;
import org.chiral.surface.internal.Parts;

/** The rule that each linear variable is used exactly once. */
final class LinearUse {
    /**
     * The linear variables that a term uses. Combining two of these uses both up.
     *
     * @param absorbs the term can take any further variables too, as {@code absurd} can
     */
    private record Uses(Set<Symbol> variables, boolean absorbs) {
        /** Both terms run, so they divide the variables. */
        Uses then(Uses other) {
            int apart = variables.size() + other.variables.size();
            Set<Symbol> both = union(other);
            require(both.size() == apart);
            return new Uses(both, absorbs || other.absorbs);
        }

        /** One of the terms runs, so each must take all the variables. */
        Uses or(Uses other) {
            int left = variables.size();
            int right = other.variables.size();
            Set<Symbol> either = union(other);
            require((absorbs || left == either.size()) && (other.absorbs || right == either.size()));
            return new Uses(either, absorbs && other.absorbs);
        }

        private Set<Symbol> union(Uses other) {
            if (variables.size() < other.variables.size()) {
                return other.union(this);
            }
            variables.addAll(other.variables);
            return variables;
        }
    }

    private final Set<Symbol> linear = new HashSet<>();

    private LinearUse() {}

    /** Throws {@link IllTyped} if the term breaks the rule. */
    static void check(Term term) {
        new LinearUse().uses(term);
    }

    private Uses uses(Term term) {
        Parts it = Parts.of(term);
        return switch (it.form()) {
            case VARIABLE -> {
                Symbol symbol = ((Term.Variable) term).symbol();
                yield new Uses(
                        new HashSet<>(symbol != null && linear.contains(symbol) ? Set.of(symbol) : Set.of()), false);
            }
            case LAMBDA -> under(it.subterm(0), it.binders());
            case LET, LET_PAIR -> uses(it.subterm(0)).then(under(it.subterm(1), it.binders()));
            case CASE ->
                uses(it.subterm(0))
                        .then(under(it.subterm(1), List.of(it.binder(0)))
                                .or(under(it.subterm(2), List.of(it.binder(1)))));
            case MATCH ->
                uses(it.subterm(0))
                        .then(((Term.Match) term)
                                .rows().stream()
                                        .map(row -> under(
                                                row.body(),
                                                binders(row.pattern()).toList()))
                                        .reduce(Uses::or)
                                        .orElseThrow());
            case CONSTRUCTION, TAGGED, CASES, SPLIT -> throw Reference.notRead(it);
            case IF -> uses(it.subterm(0)).then(uses(it.subterm(1)).or(uses(it.subterm(2))));
            case LAZY, OBJECT ->
                it.subterms().stream().map(this::uses).reduce(Uses::or).orElseThrow();
            // What is boxed, or calls itself, may run any number of times.
            case BANG, LET_REC -> {
                require(uses(it.subterm(0)).variables.isEmpty());
                yield it.subterms().size() > 1 ? uses(it.subterm(1)) : new Uses(new HashSet<>(), false);
            }
            case ABSURD -> uses(it.subterm(0)).then(new Uses(new HashSet<>(), true));
            case ASCRIPTION,
                    APPLICATION,
                    TYPE_LAMBDA,
                    TYPE_APPLICATION,
                    UNIT,
                    LET_UNIT,
                    PAIR,
                    FIRST,
                    SECOND,
                    LAZY_FIRST,
                    LAZY_SECOND,
                    LET_BANG,
                    LEFT,
                    RIGHT,
                    TRUE,
                    FALSE,
                    NUMERAL,
                    ARITHMETIC,
                    TEST,
                    PRINT,
                    LETCC,
                    THROW,
                    OBSERVATION,
                    REC,
                    SHARE ->
                it.subterms().stream().map(this::uses).reduce(new Uses(new HashSet<>(), false), Uses::then);
        };
    }

    private static Stream<Binder> binders(SurfacePattern pattern) {
        return pattern instanceof SurfacePattern.Variable variable
                ? Stream.of(variable.binder())
                : pattern.parts().stream().flatMap(LinearUse::binders);
    }

    private Uses under(Term scope, List<Binder> binders) {
        for (Binder binder : binders) {
            linear.add(binder.symbol());
        }
        Uses uses = uses(scope);
        for (Binder binder : binders) {
            require(uses.variables.remove(binder.symbol()) || uses.absorbs);
        }
        return uses;
    }
}
