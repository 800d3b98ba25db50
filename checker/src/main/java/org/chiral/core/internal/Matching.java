package org.chiral.core.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.chiral.core.Atom;
import org.chiral.core.Connective;
import org.chiral.core.Declared;
import org.chiral.core.Quantified;
import org.chiral.core.Type;
import org.chiral.core.TypeDefinition;

/**
 * Finds the arguments of a plain type from what its branches demand. Each declared payload is laid over its demand, and
 * what falls on a parameter is merged. The type is covariant, so these are the greatest arguments that can fit.
 *
 * <p>Matching never fails. It passes over what does not suit, and leaves the verdict to the comparison that follows.
 */
final class Matching {
    private final Subtyping subtyping;
    private final TypeDefinition definition;
    private final Map<Type, Type> arguments = new HashMap<>();
    private final Map<Type, List<Demand>> fallen = new HashMap<>();
    private final Set<Subtyping.Pair> laid = new HashSet<>();

    Matching(Subtyping subtyping, TypeDefinition definition) {
        this.subtyping = subtyping;
        this.definition = definition;
        for (Atom parameter : definition.parameters()) {
            fallen.put(parameter, new ArrayList<>());
        }
    }

    void lay(Type declared, Demand demand) {
        Type demanded = demand.type();
        // In a plain type, no parameter stands under a shift or a quantifier.
        if (fallen.isEmpty()
                || demanded.is(Connective.TOP)
                || declared.connective().isShift()
                || declared instanceof Quantified
                || !laid.add(new Subtyping.Pair(declared, demanded))) {
            return;
        }
        List<Demand> demands = fallen.get(declared);
        if (demands != null) {
            Type piece = demanded.is(Connective.HOLE) ? Type.hole(declared.polarity()) : demanded;
            Optional<Type> merged = subtyping.merge(arguments.getOrDefault(declared, piece), piece);
            if (merged.isPresent()) {
                arguments.put(declared, merged.get());
                demands.add(demand);
            }
        } else if (demanded.is(Connective.HOLE)) {
            declared.parts().forEach(part -> lay(part, demand));
        } else if (Subtyping.sameHead(declared, demanded)) {
            for (int i = 0; i < declared.parts().size(); i++) {
                lay(declared.part(i), demand.part(i));
            }
        }
    }

    /** {@code D A…}. A parameter that nothing demands is Top. */
    Declared type() {
        List<Type> found = new ArrayList<>();
        for (Atom parameter : definition.parameters()) {
            found.add(arguments.getOrDefault(parameter, Type.top(parameter.polarity())));
        }
        return definition.apply(found);
    }

    /** The demands that were merged into one argument. */
    List<Demand> behind(int argument) {
        return fallen.getOrDefault(definition.parameters().get(argument), List.of());
    }
}
