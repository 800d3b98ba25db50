package org.chiral.core.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.chiral.core.Atom;
import org.chiral.core.Name;
import org.chiral.core.Origin;
import org.chiral.core.Quantified;
import org.chiral.core.Type;
import org.chiral.core.TypeError;
import org.jspecify.annotations.Nullable;

/** The variables of the quantifier patterns around a node, and the condition that none of them escapes. */
final class TypeVariables {
    /** The pattern that binds a variable, and how many such patterns are around it. */
    private record Binder(
            Origin origin, int depth, @Nullable Binder shadowed) {}

    private final Map<Atom, Binder> binders = new HashMap<>();
    private final Map<Type, List<Atom>> freeAtoms = new HashMap<>();
    private final Log log;
    private int count;

    TypeVariables(Log log) {
        this.log = log;
    }

    int count() {
        return count;
    }

    /** Runs a premise with one more type variable in scope. */
    <T> T within(Atom variable, Origin origin, Supplier<T> premise) {
        Binder binder = new Binder(origin, count++, binders.get(variable));
        binders.put(variable, binder);
        T result = premise.get();
        binders.compute(variable, (unused, current) -> binder.shadowed);
        count--;
        return result;
    }

    /** Whether a name's type mentions none of the variables bound since the name, which saw the given number. */
    boolean confine(Origin at, Name name, Type type, int visible) {
        if (visible == count) {
            return true;
        }
        for (Atom atom : freeAtoms.computeIfAbsent(type, TypeVariables::atomsOf)) {
            Binder binder = binders.get(atom);
            if (binder != null && binder.depth >= visible) {
                log.report(new TypeError.Escape(at, name, type, atom, binder.origin));
                return false;
            }
        }
        return true;
    }

    /** The free atoms of a type, and a fresh one for each bound variable. */
    private static List<Atom> atomsOf(Type root) {
        List<Atom> atoms = new ArrayList<>();
        Set<Type> seen = new HashSet<>();
        Deque<Type> pending = new ArrayDeque<>(List.of(root));
        while (!pending.isEmpty()) {
            Type type = pending.pop();
            if (!seen.add(type)) {
                continue;
            }
            if (type instanceof Atom atom) {
                atoms.add(atom);
            } else if (type instanceof Quantified quantified) {
                pending.push(quantified.instantiate(quantified.variable().fresh()));
            } else {
                pending.addAll(type.parts());
            }
        }
        return atoms;
    }
}
