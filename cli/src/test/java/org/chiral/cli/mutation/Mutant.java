package org.chiral.cli.mutation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.chiral.Language;
import org.chiral.Source;
import org.chiral.dsl.internal.lexer.Dialect;
import org.chiral.dsl.internal.lexer.Lexeme;
import org.chiral.dsl.internal.lexer.Scanner;
import org.chiral.internal.equations.EmbeddingFile;

/** A file of equations, in which one token after a {@code ~>} is replaced by another of its kind. */
record Mutant(EmbeddingFile file, EmbeddingFile.Line line, Token token, String replacement) {
    enum Kind {
        NAME,
        TAG,
        TYPE
    }

    /** The offsets are within the equation. */
    record Token(Kind kind, int start, int end, String text, boolean isName) {}

    private static final Map<String, String> TAGS = Map.of(
            "inl", "inr", "inr", "inl", "fst", "snd", "snd", "fst", "add", "sub", "less", "eq", "()", "0", "0", "1");
    private static final Map<String, String> TYPES =
            Map.of("Int", "I", "I", "Int", "*", "+", "+", "*", "par", "&", "&", "par");

    /** Every mutant of one equation. */
    static List<Mutant> of(EmbeddingFile file, EmbeddingFile.Line line) {
        String text = line.span().text();
        List<Token> tokens = text.contains("~>") ? tokens(text) : List.of();
        List<Mutant> mutants = new ArrayList<>();
        for (Token token : tokens) {
            replacements(token, tokens).forEach(other -> mutants.add(new Mutant(file, line, token, other)));
        }
        return mutants;
    }

    /** Those after the {@code ~>} that can be changed. */
    private static List<Token> tokens(String text) {
        List<Token> tokens = new ArrayList<>();
        Scanner scanner = new Scanner(Dialect.EMB, text);
        for (Lexeme lexeme = scanner.nextVisible(); lexeme != Lexeme.END; lexeme = scanner.nextVisible()) {
            int start = scanner.start();
            String word = text.startsWith("()", start) ? "()" : text.substring(start, scanner.end());
            int end = start + word.length();
            if (start < text.indexOf("~>")) {
                continue;
            }
            if (lexeme == Lexeme.NAME) {
                Kind kind = Character.isUpperCase(word.charAt(0)) ? Kind.TYPE : Kind.NAME;
                tokens.add(new Token(kind, start, end, word, true));
            } else if (TAGS.containsKey(word) || TYPES.containsKey(word)) {
                tokens.add(new Token(TAGS.containsKey(word) ? Kind.TAG : Kind.TYPE, start, end, word, false));
            }
        }
        return tokens;
    }

    /** A name becomes each other one of the equation, since a name that is new would only be unbound. */
    private static List<String> replacements(Token token, List<Token> tokens) {
        if (!token.isName) {
            return List.of((token.kind == Kind.TAG ? TAGS : TYPES).get(token.text));
        }
        List<String> others = tokens.stream()
                .filter(other -> other.isName && other.kind == token.kind && !other.text.equals(token.text))
                .map(Token::text)
                .distinct()
                .toList();
        return others.isEmpty() ? List.of(token.kind == Kind.TYPE ? "Int" : "other") : others;
    }

    Source source() {
        int base = file.document().offset(line.span());
        String text = new StringBuilder(file.document().source().text())
                .replace(base + token.start, base + token.end, replacement)
                .toString();
        return renamed(text);
    }

    /** The names of the built-in embeddings are taken. */
    static Source renamed(String text) {
        return new Source("mutant.emb", Language.EMB, text.replaceFirst("(?m)^embedding \\w+", "embedding mutant"));
    }

    /** As in {@code cbv, fst t: y#2 to x}, for the second y on the right. */
    @Override
    public String toString() {
        String text = line.span().text();
        long nth = tokens(text).stream()
                .filter(other -> other.text.equals(token.text) && other.start <= token.start)
                .count();
        return file.name() + ", " + line.label() + ": " + token.text + "#" + nth + " to " + replacement;
    }
}
