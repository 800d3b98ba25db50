package org.chiral.ide.internal.text;

import java.util.List;
import java.util.Optional;
import org.chiral.Diagnostic;
import org.chiral.Report;
import org.chiral.Source;
import org.chiral.dsl.internal.formatting.Formatter;
import org.chiral.dsl.internal.lexer.Dialect;
import org.chiral.dsl.internal.parser.Cutter;
import org.chiral.internal.read.Document;
import org.chiral.internal.read.ItemReader;
import org.chiral.internal.read.Lowering;
import org.chiral.surface.Span;

/**
 * A file, laid out.
 *
 * @param faults the syntax errors that kept items as they were, or the limit that kept the whole file, placed in the
 *     text as it was
 */
public record Formatted(String text, Report faults) {
    /** Needs a deep stack. */
    public static Formatted of(Source source) {
        Dialect dialect = ItemReader.dialect(source.language());
        List<Cutter.Piece> pieces = Cutter.cut(dialect, source.text());
        Optional<Document<Span>> refusal = ItemReader.refusal(source, pieces);
        if (refusal.isPresent()) {
            return of(source, source.text(), faults(refusal.get()));
        }
        Formatter formatter = new Formatter(dialect, source.text(), pieces);
        List<Diagnostic> faults = formatter.skippedAnItem()
                ? faults(new ItemReader<>(source.language(), Lowering.spans()).read(source))
                : List.of();
        return of(source, formatter.text(), faults);
    }

    private static Formatted of(Source source, String text, List<Diagnostic> faults) {
        return new Formatted(text, new Report(source, List.of(), faults, List.of()));
    }

    private static List<Diagnostic> faults(Document<Span> document) {
        return document.findings().stream()
                .map(fault -> fault.placed(document::range))
                .toList();
    }
}
