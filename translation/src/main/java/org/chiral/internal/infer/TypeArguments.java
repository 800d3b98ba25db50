package org.chiral.internal.infer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.chiral.surface.Former;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.Term;

/** The type arguments that an item leaves out, each a new unknown. */
final class TypeArguments {
    /** A type argument that was left out, and the type of the term that takes it. */
    record Argument(SurfaceType polymorphic, SurfaceType type) {}

    private final Unifier unifier;
    private final Instantiation instantiation;
    private final Map<Term, List<Argument>> arguments = new IdentityHashMap<>();
    private final Set<Term> renamed = Collections.newSetFromMap(new IdentityHashMap<>());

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

    /** The term gets no argument that its place does not force. */
    void keepPolymorphic(Term term) {
        renamed.add(term);
    }

    /** The type of a term once it has no more quantifiers than its place wants. */
    SurfaceType toFit(Term term, SurfaceType found, SurfaceType expected) {
        return unifier.head(found).former() == Former.FORALL
                ? instantiate(term, found, surplus(term, found, expected))
                : found;
    }

    /** The type of a term once it has no quantifier left. */
    SurfaceType toApply(Term term, SurfaceType found) {
        return unifier.head(found).former() == Former.FORALL
                ? instantiate(term, found, quantifiers(found, true))
                : found;
    }

    private int surplus(Term term, SurfaceType found, SurfaceType expected) {
        if (!unifier.isUnknown(expected)) {
            return quantifiers(found, true) - quantifiers(expected, true);
        }
        // A quantifier inside an alias, as in `List a`, is part of a data type.
        boolean definition =
                term instanceof Term.Variable variable && variable.symbol() == null && !renamed.contains(term);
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

    private SurfaceType instantiate(Term term, SurfaceType polymorphic, int count) {
        SurfaceType type = polymorphic;
        for (int i = 0;
                i < count
                        && instantiation != Instantiation.NEVER
                        && unifier.head(type).former() == Former.FORALL;
                i++) {
            Argument argument = new Argument(unifier.head(type), unifier.unknown());
            arguments.computeIfAbsent(term, unused -> new ArrayList<>()).add(argument);
            type = unifier.instantiate(argument.polymorphic, argument.type);
        }
        return type;
    }
}
