package org.chiral.internal.embed;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.chiral.internal.types.TypeMap;
import org.chiral.surface.SurfaceType;

/** Puts back the aliases that the checker's substitution drops, so that an instance of {@code List a} reads {@code List Int}. */
final class AliasRefolding extends TypeMap {
    private static final int LARGEST = 1_000;

    /** The n instances of one call may hold n² nodes between them. */
    private static final int SEARCHED = 200_000;

    private final CoreTypes types;
    private final Map<Integer, List<SurfaceType>> aliasesBySize = new HashMap<>();

    /** The aliases are those in the given types. */
    AliasRefolding(CoreTypes types, List<SurfaceType> instances) {
        this.types = types;
        Set<SurfaceType> seen = new HashSet<>();
        Deque<SurfaceType> pending = new ArrayDeque<>(instances);
        while (!pending.isEmpty() && seen.size() < SEARCHED) {
            SurfaceType type = pending.pop();
            if (seen.add(type)) {
                pending.addAll(children(type));
                if (type.alias().filter(alias -> !alias.arguments().isEmpty()).isPresent() && isFoldable(type)) {
                    aliasesBySize
                            .computeIfAbsent(type.size(), unused -> new ArrayList<>())
                            .add(type);
                }
            }
        }
    }

    private static boolean isFoldable(SurfaceType type) {
        return !type.parts().isEmpty() && !type.hasHoles() && type.size() <= LARGEST;
    }

    @Override
    protected SurfaceType image(SurfaceType type) {
        if (type.alias().isPresent()) {
            return type;
        }
        for (SurfaceType alias :
                isFoldable(type) ? aliasesBySize.getOrDefault(type.size(), List.of()) : List.<SurfaceType>of()) {
            if (types.translate(alias).isEquivalentTo(types.translate(type))) {
                return alias;
            }
        }
        return descend(type);
    }
}
