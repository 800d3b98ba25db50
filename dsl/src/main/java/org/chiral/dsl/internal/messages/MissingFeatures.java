package org.chiral.dsl.internal.messages;

import org.jspecify.annotations.Nullable;

/** What the λ-calculi lack, by the word that other languages have for it. Here such a word is an ordinary name. */
public final class MissingFeatures {
    private MissingFeatures() {}

    /** For a word that starts a line. */
    public static @Nullable String ofItem(String word) {
        return switch (word) {
            case "import", "include", "require", "open", "module" ->
                "there is no `" + word + "`: a program is one file, with no modules";
            default -> null;
        };
    }

    /** For a word that binds a variable in a type. */
    public static @Nullable String ofType(String word) {
        return switch (word) {
            case "exists", "∃" -> "there are no existential types";
            case "mu", "μ" -> "there are no recursive types";
            default -> null;
        };
    }
}
