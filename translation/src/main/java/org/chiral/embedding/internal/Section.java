package org.chiral.embedding.internal;

import java.util.Locale;
import org.chiral.Language;
import org.chiral.Target;
import org.chiral.core.Scoping;
import org.chiral.surface.internal.Form;

/** A language with its target. An equation holds in all three, unless it stands under a {@code for}. */
public enum Section {
    LAM("`.lam` into System L", Language.LAM, Scoping.CARTESIAN),
    LNL("`.lam` into System LNL", Language.LAM, Scoping.LNL),
    LLAM("`.llam`", Language.LLAM, Scoping.LNL.withStrictPromotion());

    private final String title;
    private final Language language;
    private final Scoping scoping;

    Section(String title, Language language, Scoping scoping) {
        this.title = title;
        this.language = language;
        this.scoping = scoping;
    }

    public static Section of(Language language, Target target) {
        return language == Language.LLAM ? LLAM : target == Target.LNL ? LNL : LAM;
    }

    /** The word after {@code for}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String title() {
        return title;
    }

    public Language language() {
        return language;
    }

    public Scoping scoping() {
        return scoping;
    }

    /** Whether a program of this section can hold the form, or be translated through it. */
    public boolean has(Form form) {
        return switch (form) {
            case SHARE -> this != LAM;
            case LAZY, LAZY_FIRST, LAZY_SECOND, BANG, LET_BANG -> this == LLAM;
            case FIRST, SECOND, LETCC, THROW -> this != LLAM;
            case MATCH, CONSTRUCTION -> false;
            default -> true;
        };
    }
}
