package org.chiral.core.internal.print;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Gives each name of one namespace a spelling of its own that is not a keyword, so that none is captured. */
final class Spellings<N> {
    private static final Set<String> KEYWORDS =
            Set.of(("type in out forall exists Int fst snd inl inr print scoping fragment check"
                            + " synth command I Top Bot CoTop par not down up Down Up mu match comatch fix pack inst add sub mul eq less"
                            + " ιL ιR πL πR μ µ 𝜇")
                    .split(" "));

    /** These are keywords only before a bracket or a name, so only a tag or a type that is read again must avoid them. */
    private static final Set<String> BEFORE_MORE = Set.of("data codata div mod leq greater geq neq split".split(" "));

    private final Map<N, String> spellings = new HashMap<>();
    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> counts = new HashMap<>();

    Spellings<N> withMoreAfter() {
        taken.addAll(BEFORE_MORE);
        return this;
    }

    boolean has(N name) {
        return spellings.containsKey(name);
    }

    /** A numbered name leaves the plain spelling to one that the user wrote. */
    String of(N name, String hint, boolean numbered) {
        String spelling = spellings.get(name);
        if (spelling == null) {
            String stem = "_".equals(hint) ? "unused" : hint;
            spelling = numbered || KEYWORDS.contains(stem) ? next(stem) : stem;
            while (!taken.add(spelling)) {
                spelling = next(stem);
            }
            spellings.put(name, spelling);
        }
        return spelling;
    }

    private String next(String stem) {
        return stem + counts.merge(stem, 1, Integer::sum);
    }
}
