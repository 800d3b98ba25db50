package org.chiral.ide.internal.surface;

import java.util.ArrayList;
import java.util.List;
import org.chiral.dsl.internal.formatting.Formatter;
import org.chiral.dsl.internal.lexer.Lexeme;
import org.chiral.dsl.internal.lexer.Scanner;
import org.chiral.embedding.Embedding;
import org.chiral.ide.internal.api.Edit;
import org.chiral.ide.internal.api.Extent;
import org.chiral.ide.internal.api.Fix;
import org.chiral.internal.driver.Disciplines;
import org.chiral.internal.read.Document;
import org.chiral.internal.read.ItemReader;
import org.chiral.surface.Item;

/** The fixes that set a file's embedding. */
final class EmbeddingFixes {
    private EmbeddingFixes() {}

    static List<Fix> fixes(CheckedFile checked) {
        Document<Item> document = checked.document();
        String text = document.source().text();
        Item.Header header =
                !document.items().isEmpty() && document.items().get(0) instanceof Item.Header first ? first : null;
        List<Fix> fixes = new ArrayList<>();
        for (Embedding embedding : Disciplines.BUILT_IN.embeddings()) {
            String line = "embedding " + embedding.name();
            if (header == null || !header.embedding().equals(embedding.name())) {
                Edit edit = header == null
                        ? insertion(checked, text, line)
                        : new Edit(checked.placement().extent(header.span()), line);
                fixes.add(new Fix("Check this file " + embedding.title() + " only (`" + line + "`)", List.of(edit)));
            }
        }
        return fixes;
    }

    /** After the file's opening comment, but not between an item and the comment just above it. */
    private static Edit insertion(CheckedFile checked, String text, String line) {
        int first = checked.document().items().isEmpty()
                ? 0
                : checked.placement().extentOf(0).start();
        String lineEnd = Formatter.firstLineEnd(text);
        int offset = text.startsWith("\uFEFF") ? 1 : 0;
        Scanner scanner = new Scanner(ItemReader.dialect(checked.language()), text);
        while (scanner.end() < first) {
            if (scanner.next() == Lexeme.SPACE
                    && text.startsWith(lineEnd + lineEnd, scanner.end() - 2 * lineEnd.length())) {
                offset = scanner.end();
                break;
            }
        }
        return new Edit(new Extent(offset, offset), line + lineEnd + lineEnd);
    }
}
