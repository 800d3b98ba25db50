package org.chiral.internal.scope;

import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.chiral.Code;
import org.chiral.internal.Finding;
import org.chiral.surface.Symbol;

/** Finds the name that a misspelt one was probably meant to be. */
public final class NearestName {
    private static final int LONGEST = 64;

    private NearestName() {}

    /** The first of the nearest candidates, if it is within a third of the name's length, or differs only in case. */
    public static Optional<String> nearest(String name, Stream<String> candidates) {
        if (name.length() > LONGEST) {
            return Optional.empty();
        }
        int allowed = name.length() == 1 ? 0 : Math.max(1, name.length() / 3);
        String folded = name.toLowerCase(Locale.ROOT);
        String best = null;
        for (Iterator<String> all = candidates.iterator(); all.hasNext(); ) {
            String candidate = all.next();
            if (Math.abs(candidate.length() - name.length()) <= allowed && !"_".equals(candidate)) {
                int distance = distance(folded, candidate.toLowerCase(Locale.ROOT));
                if (distance <= allowed) {
                    best = candidate;
                    allowed = distance - 1;
                }
            }
        }
        return Optional.ofNullable(best);
    }

    /** The finding for an unbound name, with a near one to put in its place. */
    public static Finding suggesting(Finding unbound, String near) {
        return Finding.error(unbound.code(), unbound.span(), unbound.message() + "; did you mean `" + near + "`?")
                .fixedBy(List.of(new Finding.Edit(unbound.span(), near)));
    }

    /** The finding for an unbound name that the file defines further down. */
    public static Finding definedLater(Finding unbound, Symbol later) {
        return Finding.error(Code.UNBOUND, unbound.span(), "`" + later.name() + "` is used above its definition")
                .relatedTo(later.span(), "defined here")
                .noting(
                        "an item sees only the items above it, unless both are in one unbroken run of `def rec`, or of `data` and `codata`");
    }

    /** The fewest insertions, deletions, replacements and swaps of two neighbours. */
    private static int distance(String from, String to) {
        int[][] cost = new int[from.length() + 1][to.length() + 1];
        for (int i = 0; i <= from.length(); i++) {
            for (int j = 0; j <= to.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replace = cost[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1
                        && j > 1
                        && from.charAt(i - 1) == to.charAt(j - 2)
                        && from.charAt(i - 2) == to.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[from.length()][to.length()];
    }
}
