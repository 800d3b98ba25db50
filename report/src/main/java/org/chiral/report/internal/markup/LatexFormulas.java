package org.chiral.report.internal.markup;

import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Surface syntax as a paper sets it: {@code \x. t} is λx. t, and {@code A -> B} is A → B. */
final class LatexFormulas {
    private static final Pattern TOKEN =
            Pattern.compile("(?s)\\s+|\\p{L}[\\p{L}\\p{N}\\p{M}_]*'*|->|-o\\b|[=<>!]=|=>|/\\\\|&&|\\|\\||.");

    private static final Set<String> KEYWORDS =
            Set.of(("let rec in share case of inl inr fst snd absurd if then else true false print letcc throw lazy"
                            + " Int Unit Void Bool fresh exists this by matching")
                    .split(" "));

    /** LaTeX puts the space around these. */
    private static final Map<String, String> OPERATORS = Map.ofEntries(
            Map.entry("->", "\\to"),
            Map.entry("-o", "\\multimap"),
            Map.entry("=>", "\\Rightarrow"),
            Map.entry("*", "\\times"),
            Map.entry("&", "\\mathbin{\\&}"),
            Map.entry("<=", "\\leq"),
            Map.entry(">=", "\\geq"),
            Map.entry("!=", "\\neq"),
            Map.entry("==", "\\mathrel{==}"),
            Map.entry("∋", "\\ni"),
            Map.entry("∈", "\\in"),
            Map.entry("⊢", "\\vdash"),
            Map.entry("⊣", "\\dashv"),
            Map.entry("≤", "\\leq"),
            Map.entry("∧", "\\wedge"),
            Map.entry("∨", "\\vee"),
            Map.entry("+", "+"),
            Map.entry("-", "-"),
            Map.entry("=", "="),
            Map.entry("<", "<"),
            Map.entry(">", ">"),
            Map.entry(":", ":"),
            Map.entry(",", ","));

    private static final Map<String, String> SIGNS = Map.of(
            "\\", "\\lambda ", "/\\", "\\Lambda ", "forall", "\\forall ", "…", "{\\ldots}", "{", "\\{", "}", "\\}");

    private LatexFormulas() {}

    static String formula(String text) {
        StringBuilder out = new StringBuilder();
        boolean spaced = false;
        boolean tight = true;
        for (Matcher tokens = TOKEN.matcher(text); tokens.find(); ) {
            String token = tokens.group();
            String operator = OPERATORS.get(token);
            if (token.isBlank()) {
                spaced = true;
                continue;
            }
            out.append(operator != null ? " " + operator + " " : (spaced && !tight ? "\\;" : "") + atom(token));
            tight = operator != null || token.equals("forall");
            spaced = false;
        }
        return out.toString();
    }

    private static String atom(String token) {
        if (SIGNS.containsKey(token)) {
            return SIGNS.get(token);
        }
        if (KEYWORDS.contains(token)) {
            return "\\mathsf{" + token + "}";
        }
        if (token.matches("[A-Za-z]'*|[0-9().;/\\[\\]]")) {
            return token;
        }
        return token.matches("[A-Za-z][A-Za-z0-9]+") ? "\\mathit{" + token + "}" : LatexEscaper.escape(token);
    }

    /** Each word is escaped alone, so that a line can break after it. */
    static String prose(String text) {
        StringBuilder out = new StringBuilder();
        for (Matcher words = Pattern.compile("(?s)`[^`]+`|[^`\\s]+|.").matcher(text); words.find(); ) {
            String word = words.group();
            if (word.isBlank() || word.matches("[A-Za-z0-9.,;:()'-]+")) {
                out.append(word.isBlank() ? " " : word);
            } else {
                boolean quoted = word.length() > 2 && word.startsWith("`");
                out.append('$')
                        .append(quoted ? formula(word.substring(1, word.length() - 1)) : LatexEscaper.escape(word))
                        .append("${}");
            }
        }
        return out.toString();
    }
}
