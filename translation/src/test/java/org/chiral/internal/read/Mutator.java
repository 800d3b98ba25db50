package org.chiral.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.chiral.Language;
import org.chiral.dsl.internal.lexer.Lexeme;
import org.chiral.dsl.internal.lexer.Scanner;

/** Damages a program: slips of the finger, tokens from elsewhere, stretches lost or doubled. */
final class Mutator {
    private static final List<String> ODD = List.of(
            "{-",
            "-}",
            "--",
            "\r",
            "\n",
            "\t",
            "\u200B",
            "\u00A0",
            "\uFEFF",
            "\u0303",
            "𝔹",
            "\uD835",
            "−",
            "—",
            "λ",
            "μ̃⁻",
            "⇑",
            "⊸",
            "'",
            "\"",
            "_",
            "0",
            "99999999999999999999",
            "fun x ->",
            "match x with",
            "\ndata ",
            "\ninfer\n",
            " deriving ",
            " where ",
            ".head",
            "(K _, -1)",
            "\u0001");

    /** The name of a constructor or of a declared type. */
    private static final String CAPITALISED = "(?!(Int|Bool|Unit|Void|Top|Bot|Up|Down)$)[A-Z][a-z]+";

    private final Random random;

    Mutator(Random random) {
        this.random = random;
    }

    /** The gaps and the tokens in turn, starting and ending with a gap. */
    private static List<String> split(Language language, String text) {
        List<String> tokens = new ArrayList<>();
        Scanner scanner = new Scanner(ItemReader.dialect(language), text);
        int copied = 0;
        while (scanner.nextVisible() != Lexeme.END) {
            tokens.add(text.substring(copied, scanner.start()));
            tokens.add(text.substring(scanner.start(), scanner.end()));
            copied = scanner.end();
        }
        tokens.add(text.substring(copied));
        return tokens;
    }

    /** Puts names in place of names, and types in place of types. The result still parses, and so tries the checker. */
    String reword(Language language, String text) {
        List<String> tokens = split(language, text);
        for (String kind :
                List.of("[a-z]", "[a-z]", "[A-H]|[J-Z]", "Int|Bool|Unit|Void", CAPITALISED, "head|tail|xs|rest")) {
            int[] words = IntStream.range(0, tokens.size())
                    .filter(i -> tokens.get(i).matches(kind))
                    .toArray();
            if (words.length > 0) {
                tokens.set(words[random.nextInt(words.length)], tokens.get(words[random.nextInt(words.length)]));
            }
        }
        return String.join("", tokens);
    }

    String damage(Language language, String text) {
        List<String> tokens = split(language, text);
        if (tokens.size() == 1) {
            return text + pick(ODD);
        }
        int at = visible(tokens);
        switch (random.nextInt(8)) {
            case 0 -> tokens.set(at, "");
            case 1 -> tokens.set(at, pick(List.of(Lexeme.values())).spelling());
            case 2 -> tokens.add(at, pick(List.of(Lexeme.values())).spelling() + " ");
            case 3 ->
                tokens.subList(at, Math.min(tokens.size(), at + random.nextInt(20)))
                        .clear();
            case 4 ->
                tokens.addAll(
                        visible(tokens),
                        List.copyOf(tokens.subList(at, Math.min(tokens.size(), at + random.nextInt(20)))));
            case 5 -> {
                return new StringBuilder(text)
                        .insert(random.nextInt(text.length() + 1), pick(ODD))
                        .toString();
            }
            case 6 -> {
                return text.substring(0, text.length() - random.nextInt(Math.min(text.length(), 200)));
            }
            default -> tokens.set(at, tokens.get(visible(tokens)));
        }
        return String.join("", tokens);
    }

    private int visible(List<String> tokens) {
        return 2 * random.nextInt(tokens.size() / 2) + 1;
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
