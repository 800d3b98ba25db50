package org.chiral.core;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Decides which definitions are plain. It is the greatest solution: all of a recursive group are plain, unless one has
 * a parameter under a shift or a quantifier, which spoils each definition that passes a parameter to it.
 */
final class Plainness {
    /** For each definition met, those that pass it an argument with a parameter in it. */
    private final Map<TypeDefinition, List<TypeDefinition>> dependents = new HashMap<>();

    private final Deque<TypeDefinition> unread = new ArrayDeque<>();
    private final Deque<TypeDefinition> spoiling = new ArrayDeque<>();

    private Plainness() {}

    /** Decides this definition, and all that it depends on. */
    static boolean decide(TypeDefinition root) {
        return !new Plainness().spoilt(root).contains(root);
    }

    private Set<TypeDefinition> spoilt(TypeDefinition root) {
        meet(root);
        while (!unread.isEmpty()) {
            TypeDefinition definition = unread.pop();
            Boolean known = definition.plain;
            if (!(known != null ? known : read(definition))) {
                spoiling.push(definition);
            }
        }
        Set<TypeDefinition> spoilt = new HashSet<>();
        while (!spoiling.isEmpty()) {
            TypeDefinition definition = spoiling.pop();
            if (spoilt.add(definition)) {
                spoiling.addAll(meet(definition));
            }
        }
        for (TypeDefinition definition : dependents.keySet()) {
            definition.plain = !spoilt.contains(definition);
        }
        return spoilt;
    }

    private List<TypeDefinition> meet(TypeDefinition definition) {
        if (!dependents.containsKey(definition)) {
            unread.push(definition);
        }
        return dependents.computeIfAbsent(definition, unused -> new ArrayList<>());
    }

    /** Notes what the definition depends on. False if it has a parameter under a shift or a quantifier. */
    private boolean read(TypeDefinition definition) {
        Set<Atom> parameters = Set.copyOf(definition.parameters());
        Set<Type> seen = new HashSet<>();
        Deque<Type> pending = new ArrayDeque<>(parameters.isEmpty() ? List.of() : definition.payloads());
        while (!pending.isEmpty()) {
            Type type = pending.pop();
            if (!seen.add(type)) {
                continue;
            }
            boolean closes = type.connective().isShift() || type instanceof Quantified;
            if (closes && mentions(type, parameters)) {
                return false;
            }
            if (type instanceof Declared declared && mentions(type, parameters)) {
                meet(declared.definition()).add(definition);
            }
            if (!closes) {
                pending.addAll(type.parts());
            }
        }
        return true;
    }

    private static boolean mentions(Type type, Set<Atom> parameters) {
        return !Collections.disjoint(parameters, type.atoms().known().orElseGet(() -> Substitution.atomsIn(type)));
    }
}
