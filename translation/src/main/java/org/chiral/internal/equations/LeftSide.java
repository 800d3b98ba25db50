package org.chiral.internal.equations;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chiral.core.Polarity;
import org.chiral.embedding.internal.DeclaredEquation;
import org.chiral.surface.Former;
import org.chiral.surface.Span;
import org.chiral.surface.internal.Form;
import org.chiral.surface.internal.Schema;

/**
 * The left side of an equation, or the type in a {@code needs}, matched against the syntax in the table of forms.
 *
 * @param names the writer's word for each name in the table's syntax
 */
record LeftSide<T>(T form, Map<String, Word> names) {
    /** One token, in its ASCII spelling. */
    record Word(String text, Span span) {}

    private static final java.util.regex.Pattern TOKEN = java.util.regex.Pattern.compile("\\w+|/\\\\|=>|->|\\S");
    private static final Set<String> KEYWORDS = Stream.concat(
                    Stream.of(Form.values()).map(Form::syntax), Schema.FORMERS.values().stream())
            .flatMap(syntax -> tokens(syntax).stream())
            .filter(token -> token.length() > 1)
            .collect(Collectors.toSet());

    static Optional<LeftSide<Form>> term(List<Word> words, Predicate<Form> allowed) {
        // Only its first word tells `K t` from an application.
        boolean tagged = words.size() == 2 && words.get(0).text().equals("K");
        return Stream.of(Form.values())
                .filter(form -> tagged == (form == Form.TAGGED) && form != Form.MATCH && form != Form.CONSTRUCTION)
                .filter(allowed)
                .flatMap(form -> match(form, form.syntax(), words).stream())
                .findFirst();
    }

    static Optional<LeftSide<Former>> type(List<Word> words) {
        return Schema.FORMERS.entrySet().stream()
                .flatMap(former -> match(former.getKey(), former.getValue(), words).stream())
                .findFirst();
    }

    /** The left side for {@code data} or {@code codata}, by the polarity of its core type. */
    static Optional<LeftSide<Polarity>> declared(List<Word> words) {
        return Stream.of(Polarity.values())
                .filter(side ->
                        DeclaredEquation.syntax(side).startsWith(words.get(0).text() + " "))
                .flatMap(side -> match(side, DeclaredEquation.syntax(side), words).stream())
                .findFirst();
    }

    static List<String> tokens(String syntax) {
        return TOKEN.matcher(syntax)
                .results()
                .map(java.util.regex.MatchResult::group)
                .toList();
    }

    static boolean isName(String word) {
        int first = word.codePointAt(0);
        return (Character.isLetter(first) || first == '_') && !KEYWORDS.contains(word) && !word.equals("Bool");
    }

    private static <T> Optional<LeftSide<T>> match(T form, String syntax, List<Word> words) {
        List<String> tokens = tokens(syntax);
        Map<String, Word> names = new LinkedHashMap<>();
        for (int i = 0; i < tokens.size() && tokens.size() == words.size(); i++) {
            String word = words.get(i).text();
            if (isName(tokens.get(i)) && isName(word)) {
                names.put(tokens.get(i), words.get(i));
            } else if (!tokens.get(i).equals(word.equals("-o") ? "->" : word)) {
                return Optional.empty();
            }
        }
        return tokens.size() == words.size() ? Optional.of(new LeftSide<>(form, names)) : Optional.empty();
    }

    /** The forms that start as these words do, or are as long. */
    static List<Form> near(List<Word> words) {
        String first = words.get(0).text();
        return Stream.of(Form.values())
                .filter(form -> form != Form.MATCH && form != Form.CONSTRUCTION)
                .filter(form -> {
                    List<String> tokens = tokens(form.syntax());
                    return isName(first)
                            ? isName(tokens.get(0)) && tokens.size() == words.size() && words.size() <= 3
                            : tokens.get(0).equals(first);
                })
                .toList();
    }

    /** The second use of a word for a name, if there is one. */
    Optional<Word> repeated() {
        Set<String> seen = new HashSet<>();
        return names.values().stream().filter(word -> !seen.add(word.text())).findFirst();
    }
}
