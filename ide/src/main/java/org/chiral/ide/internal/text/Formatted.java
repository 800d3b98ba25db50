package org.chiral.ide.internal.text;

import java.util.List;
import org.chiral.Diagnostic;
import org.chiral.Report;
import org.chiral.Source;
import org.chiral.dsl.internal.formatting.Formatter;
import org.chiral.internal.read.Document;
import org.chiral.internal.read.ItemReader;
import org.chiral.internal.read.Lowering;
import org.chiral.internal.read.ParsedItem;
import org.chiral.surface.Passage;
import org.chiral.surface.Span;

/**
 * A file, laid out.
 *
 * @param faults the syntax errors and the limits that kept items as they were, placed in the text as it was
 */
public record Formatted(String text, Report faults) {
    /** Needs a deep stack. */
    public static Formatted of(Source source) {
        Formatter formatter = new Formatter(ItemReader.dialect(source.language()), source.text());
        List<Diagnostic> faults = formatter.skippedAnItem() ? faults(source) : List.of();
        return new Formatted(formatter.text(), new Report(source, List.of(), faults, List.of()));
    }

    private static List<Diagnostic> faults(Source source) {
        Document<Span> document = new ItemReader<>(source.language(), new Lowering<Span>() {
                    @Override
                    public Span lower(ParsedItem item) {
                        return item.span(item.model());
                    }

                    @Override
                    public Span broken(Passage passage) {
                        return new Span(passage, 0, passage.text().length());
                    }
                })
                .read(source);
        return document.findings().stream()
                .map(fault -> fault.placed(document::range))
                .toList();
    }
}
