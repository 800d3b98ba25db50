package org.chiral.core.internal.print;

import org.chiral.core.Polarity;
import org.chiral.core.Side;

/** The two spellings of the core. Both are read everywhere. */
public enum Notation {
    ASCII,
    PAPER;

    /** Pairs of a symbol and its ASCII. The combining tilde follows μ. */
    private static final String[] SYMBOLS =
            ("μ mu \u0303 ~ ⁺ + ⁻ - ⊗ * ⅋ par × & ⊥ Bot ∼ ~ ¬ not ↓ down ↑ up ⇓ Down ⇑ Up"
                            + " ∃ exists ∀ forall β beta- ⇐ <= ⇒ => ⇌ <=> ∋ ni ∈ in ⊎ + ⊆ within ≼ <: · .")
                    .split(" ");

    /** A rule's name or a piece of a judgement, given in the paper's notation. It must hold none of the user's text. */
    public String spell(String paper) {
        String spelt = paper;
        for (int i = 0; this == ASCII && i < SYMBOLS.length; i += 2) {
            spelt = spelt.replace(SYMBOLS[i], SYMBOLS[i + 1]);
        }
        return spelt;
    }

    String of(String ascii, String paper) {
        return this == ASCII ? ascii : paper;
    }

    /** The spelling of one connective of a dual pair. */
    String of(Polarity polarity, String asciiPositive, String asciiNegative, String positive, String negative) {
        return of(polarity.of(asciiPositive, asciiNegative), polarity.of(positive, negative));
    }

    String negation(Polarity polarity) {
        return of(polarity, "~", "not ", "~", "¬");
    }

    String shift(Polarity polarity) {
        return of(polarity, "down ", "up ", "↓", "↑");
    }

    String adjoint(Polarity polarity) {
        return of(polarity, "Down ", "Up ", "⇓", "⇑");
    }

    String injection(Polarity polarity, Side side) {
        return side == Side.LEFT
                ? of(polarity, "inl ", "fst ", "ιL ", "πL ")
                : of(polarity, "inr ", "snd ", "ιR ", "πR ");
    }

    String open(Polarity polarity) {
        return of(polarity, "(", "[", "⟨", "[");
    }

    String close(Polarity polarity) {
        return of(polarity, ")", "]", "⟩", "]");
    }
}
