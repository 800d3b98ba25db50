package org.chiral.ide.internal.assist;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.chiral.embedding.internal.Section;
import org.chiral.internal.equations.EvaluationOrder;
import org.chiral.internal.equations.FormWords;

/** The headers and the left sides of an {@code .emb} file, which its grammar leaves open. */
final class EquationPhrases {
    private EquationPhrases() {}

    /** The ways to finish the start of an item; empty if it is the start of none. */
    static Optional<List<String>> after(String start, Supplier<List<String>> embeddings) {
        String typed = start.replaceAll("\\s+", " ").replaceFirst("^for .*, ?$", "for ");
        String keyword = typed.substring(0, typed.indexOf(' ') + 1);
        Stream<String> phrases = switch (keyword) {
            case "extends " -> embeddings.get().stream();
            case "evaluates " -> Stream.of(EvaluationOrder.values()).map(EvaluationOrder::words);
            case "for " -> Stream.of(Section.values()).map(Section::id);
            case "type " -> FormWords.types().map(syntax -> syntax + " ~>");
            case "term " -> FormWords.terms().map(syntax -> syntax + " ~>");
            default -> Stream.empty();
        };
        List<String> ends = phrases.map(phrase -> keyword + phrase)
                .filter(phrase -> phrase.startsWith(typed) && !phrase.equals(typed))
                .map(phrase -> phrase.substring(typed.length()))
                .toList();
        return ends.isEmpty() ? Optional.empty() : Optional.of(ends);
    }
}
