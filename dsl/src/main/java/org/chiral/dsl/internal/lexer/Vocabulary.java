package org.chiral.dsl.internal.lexer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The words and symbols of one language, in all their spellings. */
final class Vocabulary {
    /** One way to write a symbol. */
    record Spelling(String text, Lexeme lexeme) {}

    private static final String SHARED =
            "( ) [ ] { } < > , ; . : :: | = => + - * & ! type in forall Int fst snd inl inr print";
    private static final String LAMBDA = "embedding assume def eval == -> -o \\ /\\ Bool Unit Void let rec letcc throw"
            + " if then else case of true false absurd";
    private static final String SYSTEM_L =
            "scoping fragment check synth command ⟨ ⟩ out I Top Bot CoTop _+ _- par ~ not ?"
                    + " exists down up Down Up mu+ mu- mu~+ mu~- match comatch fix pack inst add sub mul eq less";

    private static final Map<Dialect, Vocabulary> ALL = new EnumMap<>(Dialect.class);

    private final Map<String, Lexeme> words = new HashMap<>();

    /** By first character, modulo the size; the longest spelling first. */
    private final List<List<Spelling>> symbols = new ArrayList<>(Collections.nCopies(256, List.of()));

    static synchronized Vocabulary of(Dialect dialect) {
        Vocabulary vocabulary = ALL.get(dialect);
        if (vocabulary == null) {
            vocabulary = new Vocabulary(dialect);
            ALL.put(dialect, vocabulary);
        }
        return vocabulary;
    }

    private Vocabulary(Dialect dialect) {
        String own = dialect == Dialect.SYSL ? SYSTEM_L : dialect == Dialect.LAM ? LAMBDA : LAMBDA + " lazy";
        List<String> ascii = Arrays.asList((SHARED + " " + own).split(" "));
        for (Lexeme lexeme : Lexeme.values()) {
            if (ascii.contains(lexeme.spelling())) {
                spell(lexeme, lexeme.spelling());
            }
        }
        spell(Lexeme.FAT_ARROW, "⇒", "⟹");
        spell(Lexeme.FORALL, "∀");
        spell(Lexeme.STAR, "⊗");
        spell(Lexeme.PLUS, "⊕");
        spell(Lexeme.DOUBLE_COLON, "∷");
        if (dialect == Dialect.SYSL) {
            spellSystemL();
        } else {
            spell(Lexeme.LAMBDA, "λ", "𝜆");
            spell(Lexeme.BIG_LAMBDA, "Λ", "𝛬");
            spell(Lexeme.ARROW, "→", "⟶", "➔", "➝", "-→");
            spell(Lexeme.LOLLIPOP, "⊸");
            spell(Lexeme.STAR, "×");
        }
    }

    private void spellSystemL() {
        spell(Lexeme.OPEN_ANGLE, "\u2329", "\u3008");
        spell(Lexeme.CLOSE_ANGLE, "\u232A", "\u3009");
        spell(Lexeme.TOP, "⊤");
        spell(Lexeme.BOT, "⊥");
        spell(Lexeme.PAR, "⅋");
        spell(Lexeme.AMPERSAND, "×");
        spell(Lexeme.NOT, "¬");
        spell(Lexeme.EXISTS, "∃");
        spell(Lexeme.DOWN, "↓");
        spell(Lexeme.UP, "↑");
        spell(Lexeme.DOUBLE_DOWN, "⇓");
        spell(Lexeme.DOUBLE_UP, "⇑");
        words.putAll(Map.of("ιL", Lexeme.INL, "ιR", Lexeme.INR, "πL", Lexeme.FST, "πR", Lexeme.SND));
        // The Greek letter, the micro sign and the mathematical italic.
        for (String mu : List.of("\u03BC", "\u00B5", "𝜇")) {
            spell(Lexeme.MU_PLUS, mu + "+");
            spell(Lexeme.MU_MINUS, mu + "-");
            spell(Lexeme.MU_TILDE_PLUS, mu + "\u0303+", mu + "~+");
            spell(Lexeme.MU_TILDE_MINUS, mu + "\u0303-", mu + "~-");
        }
    }

    private void spell(Lexeme lexeme, String... spellings) {
        for (String text : spellings) {
            if (lexeme.isWord() && text.equals(lexeme.spelling())) {
                words.put(text, lexeme);
                continue;
            }
            List<Spelling> rivals = new ArrayList<>(symbols(text.charAt(0)));
            int place = 0;
            while (place < rivals.size() && rivals.get(place).text().length() > text.length()) {
                place++;
            }
            rivals.add(place, new Spelling(text, lexeme));
            symbols.set(text.charAt(0) % symbols.size(), rivals);
        }
    }

    /** The keyword that a word spells, or {@code NAME}. */
    Lexeme word(String word) {
        return words.getOrDefault(word, Lexeme.NAME);
    }

    /** Every symbol that may start with a character, the longest first. */
    List<Spelling> symbols(char first) {
        return symbols.get(first % symbols.size());
    }

    /** The bracket that must come next for a word to be a keyword and not a name; 0 if it is always a keyword. */
    static char follower(Dialect dialect, Lexeme word) {
        return switch (word) {
            case ADD, SUB, MUL, EQ, LESS, FIX -> '(';
            case PRINT -> dialect == Dialect.SYSL ? '(' : 0;
            case PACK, INST -> '[';
            default -> 0;
        };
    }
}
