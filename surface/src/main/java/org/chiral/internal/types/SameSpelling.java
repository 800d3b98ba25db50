package org.chiral.internal.types;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.chiral.surface.Former;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.Symbol;
import org.jspecify.annotations.Nullable;

/** Whether two types mean the same and print the same: then an edit has changed nothing for those who use them. */
public final class SameSpelling {
    private record Pair(SurfaceType left, SurfaceType right) {}

    private final Set<Pair> same = new HashSet<>();
    private final Map<Symbol, Symbol> bound = new HashMap<>();

    /** How many of the bound variables differ between the two sides. */
    private int renamings;

    /** Most types are so small that comparing them is quicker than remembering them. */
    private int unremembered = 32;

    private SameSpelling() {}

    public static boolean test(@Nullable SurfaceType left, @Nullable SurfaceType right) {
        return left == right || (left != null && right != null && new SameSpelling().compare(left, right));
    }

    private boolean compare(SurfaceType left, SurfaceType right) {
        if (left == right && renamings == 0) {
            return true;
        }
        if (left.former() != right.former() || left.declaration() != right.declaration() || !sameAlias(left, right)) {
            return false;
        }
        if (left.former() == Former.ATOM) {
            return bound.getOrDefault(left.symbol(), left.symbol()) == right.symbol();
        }
        if (left.former() == Former.FORALL) {
            Symbol shadowed = bound.put(left.symbol(), right.symbol());
            int renaming = left.symbol() == right.symbol() ? 0 : 1;
            renamings += renaming;
            boolean bodies = left.symbol().name().equals(right.symbol().name()) && compareAll(left, right);
            renamings -= renaming;
            bound.compute(left.symbol(), (unused, current) -> shadowed);
            return bodies;
        }
        return compareAll(left, right);
    }

    /** A pair that differs ends the whole comparison, so one that was met before is the same. */
    private boolean compareAll(SurfaceType left, SurfaceType right) {
        if (unremembered > 0) {
            unremembered--;
        } else if (!same.add(new Pair(left, right))) {
            return true;
        }
        return compare(left.parts(), right.parts());
    }

    private boolean sameAlias(SurfaceType left, SurfaceType right) {
        if (left.alias().isEmpty() || right.alias().isEmpty()) {
            return left.alias().isEmpty() && right.alias().isEmpty();
        }
        SurfaceType.Alias first = left.alias().get();
        SurfaceType.Alias second = right.alias().get();
        return first.name().equals(second.name())
                && (same.contains(new Pair(left, right)) || compare(first.arguments(), second.arguments()));
    }

    private boolean compare(List<SurfaceType> left, List<SurfaceType> right) {
        if (left.size() != right.size()) {
            return false;
        }
        for (int i = 0; i < left.size(); i++) {
            if (!compare(left.get(i), right.get(i))) {
                return false;
            }
        }
        return true;
    }
}
