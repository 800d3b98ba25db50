package org.chiral.internal.equations;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chiral.Code;
import org.chiral.dsl.emb.EmbeddingHeader;
import org.chiral.dsl.emb.EvaluatesHeader;
import org.chiral.dsl.emb.ExtendsHeader;
import org.chiral.dsl.emb.Word;
import org.chiral.internal.Finding;
import org.chiral.internal.read.ParsedItem;
import org.chiral.surface.Span;
import org.jspecify.annotations.Nullable;

/** The {@code embedding}, {@code extends} and {@code evaluates} lines of one file. */
final class EmbeddingHeaders {
    private final List<Finding> findings;
    private final Map<String, Span> seen = new HashMap<>();

    @Nullable
    String name;

    @Nullable
    String title;

    LeftSide.@Nullable Word parent;

    @Nullable
    EvaluationOrder order;

    EmbeddingHeaders(List<Finding> findings) {
        this.findings = findings;
    }

    /** Takes in an item, if it is a header. */
    void read(ParsedItem item) {
        if (item.model() instanceof EmbeddingHeader header && isFirst("embedding", item)) {
            name = header.getEmbedding().getText();
            title = header.getTitle();
        } else if (item.model() instanceof ExtendsHeader header && isFirst("extends", item)) {
            parent = new LeftSide.Word(header.getEmbedding().getText(), item.span(header));
        } else if (item.model() instanceof EvaluatesHeader header && isFirst("evaluates", item)) {
            String words = header.getWords().stream()
                    .map(Word::getText)
                    .collect(Collectors.joining(" "))
                    .replace(" ,", ",");
            order = Stream.of(EvaluationOrder.values())
                    .filter(known -> known.words().equals(words))
                    .findFirst()
                    .orElse(null);
            if (order == null) {
                findings.add(Finding.error(
                                Code.UNBOUND, item.span(header), "`" + words + "` is not an order of evaluation")
                        .noting("choose "
                                + Stream.of(EvaluationOrder.values())
                                        .map(known -> "`" + known.words() + "`")
                                        .collect(Collectors.joining(" or "))));
            }
        }
    }

    private boolean isFirst(String keyword, ParsedItem item) {
        Span span = item.span(item.model());
        Span earlier = seen.putIfAbsent(keyword, span);
        if (earlier != null) {
            findings.add(Finding.error(Code.SYNTAX, span, "a file has one `" + keyword + "` line")
                    .relatedTo(earlier, "this is the first"));
        }
        return earlier == null;
    }
}
