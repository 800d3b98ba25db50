package org.chiral.surface.internal;

import org.chiral.surface.Binder;
import org.chiral.surface.Term;

/** What several passes ask of a match. */
public final class Patterns {
    private Patterns() {}

    /** Whether the match stands for the pattern of a parameter. Its scrutinee is then a variable with no text of its own. */
    public static boolean isParameter(Term.Match match) {
        return match.scrutinee().span().equals(match.rows().get(0).pattern().span());
    }

    /** Whether a binder is a bare {@code _}. */
    public static boolean isBlank(Binder binder) {
        return binder.annotation() == null && binder.symbol().name().equals("_");
    }
}
