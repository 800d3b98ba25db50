package org.chiral;

import java.util.Locale;
import java.util.Optional;

/** The four languages, each named by its file extension. */
public enum Language {
    /** The λ-calculus. */
    LAM,
    /** The linear λ-calculus. */
    LLAM,
    /** System L and System LNL. */
    SYSL,
    /** An embedding, as equations. */
    EMB;

    public String extension() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The language of a file name, whatever the case of its extension. */
    public static Optional<Language> ofFile(String fileName) {
        String lowerCase = fileName.toLowerCase(Locale.ROOT);
        for (Language language : values()) {
            if (lowerCase.endsWith("." + language.extension())) {
                return Optional.of(language);
            }
        }
        return Optional.empty();
    }
}
