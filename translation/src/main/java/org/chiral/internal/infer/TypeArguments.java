package org.chiral.internal.infer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.chiral.surface.Former;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.Symbol;
import org.chiral.surface.Term;

/** The type arguments that an item leaves out, each a new unknown. */
final class TypeArguments {
    /** A type argument that was left out, and the type of the term that takes it. */
    record Argument(SurfaceType polymorphic, SurfaceType type) {}

    private static final SurfaceType FUNCTION = SurfaceType.of(Former.FUNCTION, SurfaceType.HOLE, SurfaceType.HOLE);

    private final Unifier unifier;
    private final Instantiation instantiation;
    private final Map<Term, List<Argument>> arguments = new IdentityHashMap<>();
    private final Set<Term> renamed = Collections.newSetFromMap(new IdentityHashMap<>());

    private final Set<Symbol> definitions = new HashSet<>();

    TypeArguments(Unifier unifier, Instantiation instantiation) {
        this.unifier = unifier;
        this.instantiation = instantiation;
    }

    boolean isEmpty() {
        return arguments.isEmpty();
    }

    List<Argument> of(Term term) {
        return arguments.getOrDefault(term, List.of());
    }

    /** The first term of the text that lacks an argument. */
    Optional<Term> first() {
        return arguments.keySet().stream()
                .min(Comparator.comparingInt((Term term) -> term.span().end())
                        .thenComparingInt(term -> term.span().start()));
    }

    /** The term gets no argument that its place does not force. */
    void keepPolymorphic(Term term) {
        renamed.add(term);
    }

    /** The uses of a local name get their arguments as those of a {@code def} do. */
    void treatAsDefinition(Symbol name) {
        definitions.add(name);
    }

    /** A recursive function that has been generalised calls itself at its own variables. */
    void recur(List<Term> uses, List<TypeAbstractions.Abstraction> own) {
        List<Argument> variables = own.stream()
                .map(one -> new Argument(one.whole().type(), SurfaceType.atom(one.variable())))
                .toList();
        for (Term use : variables.isEmpty() ? List.<Term>of() : uses) {
            arguments.computeIfAbsent(use, unused -> new ArrayList<>()).addAll(0, variables);
        }
    }

    /** The type of a term once it has no more quantifiers than its place wants. */
    SurfaceType toFit(Term term, SurfaceType found, SurfaceType expected) {
        if (instantiation == Instantiation.NEVER || !(isPolymorphic(found) || unifier.isUnknown(found))) {
            return found;
        }
        if (!unifier.agenda.hasRoom()) {
            return instantiate(term, found, expected);
        }
        SurfaceType instance = unifier.unknown();
        unifier.agenda.add(
                () -> doubt(term, found, expected),
                () -> unifier.unify(term, instantiate(term, found, expected), instance));
        return instance;
    }

    /** The type of a term once it has no quantifier left. */
    SurfaceType toApply(Term term, SurfaceType found) {
        return toFit(term, found, FUNCTION);
    }

    /** Of the terms that share a place, the least polymorphic decides it, since the others can follow. */
    private int doubt(Term term, SurfaceType found, SurfaceType expected) {
        if (isPolymorphic(found) && unifier.isUnknown(matrix(found))) {
            // More quantifiers may come.
            return Agenda.MONOMORPHIC - 1;
        }
        if (isPolymorphic(found) && unifier.isUnknown(expected)) {
            return Agenda.SURE + 2 + quantifiers(found, true) - surplus(term, found, expected);
        }
        if (isPolymorphic(expected)) {
            return Agenda.SURE + 1;
        }
        return unifier.isUnknown(found) ? Agenda.MONOMORPHIC : Agenda.SURE;
    }

    /** What is under the outer quantifiers. */
    private SurfaceType matrix(SurfaceType type) {
        SurfaceType rest = type;
        for (int i = quantifiers(type, true); i > 0; i--) {
            rest = unifier.head(rest).part(0);
        }
        return rest;
    }

    private boolean isPolymorphic(SurfaceType type) {
        return unifier.head(type).former() == Former.FORALL;
    }

    private int surplus(Term term, SurfaceType found, SurfaceType expected) {
        if (!unifier.isUnknown(expected)) {
            return quantifiers(found, true) - quantifiers(expected, true);
        }
        // A quantifier inside an alias, as in `List a`, is part of a data type.
        boolean definition = term instanceof Term.Variable variable
                && (variable.symbol() == null || definitions.contains(variable.symbol()))
                && !renamed.contains(term);
        return definition && instantiation == Instantiation.EAGERLY ? quantifiers(found, false) : 0;
    }

    private int quantifiers(SurfaceType type, boolean inAliases) {
        Set<SurfaceType> met = new HashSet<>();
        SurfaceType rest = unifier.head(type);
        while (rest.former() == Former.FORALL && (inAliases || rest.alias().isEmpty()) && met.add(rest)) {
            rest = unifier.head(rest.part(0));
        }
        return met.size();
    }

    private SurfaceType instantiate(Term term, SurfaceType found, SurfaceType expected) {
        SurfaceType type = found;
        for (int i = isPolymorphic(found) ? surplus(term, found, expected) : 0; i > 0 && isPolymorphic(type); i--) {
            Argument argument = new Argument(type, unifier.unknown());
            arguments.computeIfAbsent(term, unused -> new ArrayList<>()).add(argument);
            type = unifier.instantiate(term, type, argument.type);
        }
        return type;
    }
}
