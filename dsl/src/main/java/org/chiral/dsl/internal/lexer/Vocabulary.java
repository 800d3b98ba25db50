package org.chiral.dsl.internal.lexer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The words and symbols of one language, in all their spellings. */
final class Vocabulary {
    /** One way to write a symbol. */
    record Spelling(String text, Lexeme lexeme) {}

    private static final String SIGNS = "( ) [ ] { } < > , ; . : :: | = => + - * & ! type forall";
    private static final String OPERATORS = " / % <= >= != && ||";
    private static final String SHARED = SIGNS + " in Int fst snd inl inr print";
    private static final String LAMBDA = SHARED + " embedding assume def eval == -> -o \\ /\\ Bool Unit Void let rec"
            + " letcc throw if then else case of true false absurd infer data codata" + OPERATORS;
    private static final String SYSTEM_L = SHARED + " ⟨ ⟩ <= I Top Bot CoTop _+ _- par ~ not ?"
            + " exists down up Down Up mu+ mu- mu~+ mu~- match comatch fix pack inst add sub mul eq less"
            + " div mod leq greater geq neq split";
    private static final String JUDGEMENTS = " scoping fragment check synth command out data codata";
    private static final String EQUATIONS =
            " embedding extends evaluates for term ~> needs this because where unsupported";
    private static final String WORDS = SIGNS + EQUATIONS + OPERATORS + " == -> -o \\ /\\ …";

    private static final int SLOTS = 256;
    private static final Map<Dialect, Vocabulary> ALL = new EnumMap<>(Dialect.class);
    private static @Nullable Vocabulary ofWords;

    /** Whether it is System L's. */
    final boolean core;

    /** By ASCII character, the token that it is whatever follows it. */
    private final @Nullable Lexeme[] alone = new Lexeme[0x80];

    private final Map<String, Lexeme> words = new HashMap<>();

    /** By first character, modulo the size; the longest spelling first. */
    private final Spelling[][] symbols = new Spelling[SLOTS][0];

    /** The keywords again, by first character, so that a plain word need not be copied to be looked up. */
    private final Spelling[][] keywords = new Spelling[SLOTS][0];

    /** In {@code .emb}, that of the right sides. */
    static synchronized Vocabulary of(Dialect dialect) {
        Vocabulary vocabulary = ALL.get(dialect);
        if (vocabulary == null) {
            String keywords = dialect.isCore()
                    ? SYSTEM_L + (dialect == Dialect.SYSL ? JUDGEMENTS : EQUATIONS + " := …")
                    : LAMBDA + (dialect == Dialect.LLAM ? " lazy" : "");
            vocabulary = new Vocabulary(keywords, dialect.isCore());
            ALL.put(dialect, vocabulary);
        }
        return vocabulary;
    }

    /** That of the rest of {@code .emb}: the λ-calculi's symbols, with their keywords as mere names. */
    static synchronized Vocabulary ofWords() {
        if (ofWords == null) {
            ofWords = new Vocabulary(WORDS, false);
        }
        return ofWords;
    }

    private Vocabulary(String keywords, boolean core) {
        this.core = core;
        List<String> ascii = Arrays.asList(keywords.split(" "));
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
        if (core) {
            spellSystemL();
        } else {
            spell(Lexeme.LAMBDA, "λ", "𝜆");
            spell(Lexeme.BIG_LAMBDA, "Λ", "𝛬");
            spell(Lexeme.ARROW, "→", "⟶", "➔", "➝", "-→");
            spell(Lexeme.LOLLIPOP, "⊸");
            spell(Lexeme.STAR, "×");
        }
        if (ascii.contains("~>")) {
            spell(Lexeme.MAPS_TO, "↦", "⟼");
            spell(Lexeme.COLON_EQUALS, "≔");
        }
        if (ascii.contains("…")) {
            spell(Lexeme.ELLIPSIS, "...");
        }
        if (ascii.contains(">=")) {
            spell(Lexeme.LESS_EQUALS, "≤");
            spell(Lexeme.GREATER_EQUALS, "≥");
            spell(Lexeme.NOT_EQUALS, "≠");
            spell(Lexeme.DOUBLE_AMPERSAND, "∧");
            spell(Lexeme.DOUBLE_BAR, "∨");
        }
        for (char c = 0; c < alone.length; c++) {
            for (Spelling symbol : symbols(c)) {
                // The longest comes first. A comment starts with a brace or a minus.
                if (symbol.text().charAt(0) == c) {
                    alone[c] = symbol.text().length() == 1 && c != '{' && c != '-' ? symbol.lexeme() : null;
                    break;
                }
            }
        }
    }

    private void spellSystemL() {
        spell(Lexeme.OPEN_ANGLE, "\u2329", "\u3008");
        spell(Lexeme.CLOSE_ANGLE, "\u232A", "\u3009");
        spell(Lexeme.LESS_EQUALS, "⇐", "⟸");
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
                add(keywords, new Spelling(text, lexeme));
            } else {
                add(symbols, new Spelling(text, lexeme));
            }
        }
    }

    private static void add(Spelling[][] table, Spelling spelling) {
        int slot = slot(spelling.text().charAt(0));
        List<Spelling> rivals = new ArrayList<>(Arrays.asList(table[slot]));
        int place = 0;
        while (place < rivals.size()
                && rivals.get(place).text().length() > spelling.text().length()) {
            place++;
        }
        rivals.add(place, spelling);
        table[slot] = rivals.toArray(new Spelling[0]);
    }

    private static int slot(char first) {
        return first & (SLOTS - 1);
    }

    @Nullable
    Lexeme alone(char c) {
        return c < alone.length ? alone[c] : null;
    }

    /** The keyword that a word spells, or {@code NAME}. */
    Lexeme word(String word) {
        return words.getOrDefault(word, Lexeme.NAME);
    }

    /** The same, for a word of ASCII characters within a text. */
    Lexeme asciiWord(String text, int start, int end) {
        for (Spelling keyword : keywords[slot(text.charAt(start))]) {
            if (keyword.text().length() == end - start && text.startsWith(keyword.text(), start)) {
                return keyword.lexeme();
            }
        }
        return Lexeme.NAME;
    }

    /** Whether a keyword can start so: in ASCII, with the ligature in `fix`, or with a π or either ι. */
    static boolean mayStartKeyword(char first) {
        return first < 0x80 || first == 'ﬁ' || first == 'π' || first == '\u03B9' || first == '\u1FBE';
    }

    /** Every symbol that may start with a character, the longest first. */
    Spelling[] symbols(char first) {
        return symbols[slot(first)];
    }

    /** The grammars' spelling of a symbol. Any other text is its own. */
    String ascii(String text) {
        for (Spelling symbol : symbols(text.charAt(0))) {
            if (symbol.text().equals(text)) {
                return symbol.lexeme().spelling();
            }
        }
        return text;
    }

    /** The bracket that must come next for a word to be a keyword and not a name; 0 if it is always a keyword. */
    static char follower(Dialect dialect, Lexeme word) {
        return switch (word) {
            case ADD, SUB, MUL, EQ, LESS, DIV, MOD, LEQ, GREATER, GEQ, NEQ, SPLIT, FIX -> '(';
            case PRINT -> dialect.isCore() ? '(' : 0;
            case PACK, INST -> '[';
            default -> 0;
        };
    }
}
