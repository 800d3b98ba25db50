package org.chiral.surface.internal;

import org.chiral.surface.Binder;
import org.chiral.surface.Symbol;
import org.chiral.surface.Term;

/** What several passes ask of a match. */
public final class Patterns {
    /** The name of the parameter that a pattern takes apart. Its span is the pattern's. */
    public static final String WHOLE = "v";

    private Patterns() {}

    /** A binder as the user wrote it: its name, or the pattern that it stands for. */
    public static String written(Symbol binder) {
        String text = binder.name().equals(WHOLE) ? binder.span().text() : "";
        return text.isEmpty() ? binder.name() : text.replaceAll("\\s+", " ");
    }

    /** Whether the match stands for the pattern of a parameter. Its scrutinee is then a variable with no text of its own. */
    public static boolean isParameter(Term.Match match) {
        return match.scrutinee().span().equals(match.rows().get(0).pattern().span());
    }

    /** Whether a binder is a bare {@code _}. */
    public static boolean isBlank(Binder binder) {
        return binder.annotation() == null && binder.symbol().name().equals("_");
    }
}
