package org.chiral.internal.read;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.chiral.Range;
import org.chiral.Source;
import org.chiral.dsl.internal.lexer.Dialect;
import org.chiral.internal.Finding;
import org.chiral.surface.Passage;
import org.chiral.surface.Span;
import org.jspecify.annotations.Nullable;

/** One version of a file, read: its items, and where each lies. It never changes. */
public final class Document<I> {
    private final Source source;
    private final List<I> items;
    private final List<Finding> findings;
    private final Offsets offsets;
    private volatile @Nullable Lines lines;

    Document(Source source, List<I> items, List<Finding> findings, Offsets offsets) {
        this.source = source;
        this.items = Collections.unmodifiableList(items);
        this.findings = List.copyOf(findings);
        this.offsets = offsets;
    }

    public Source source() {
        return source;
    }

    /** In the order of the text. A file that is past a limit has none. */
    public List<I> items() {
        return items;
    }

    /** The faults of syntax and the limits passed, in the order of the text. */
    public List<Finding> findings() {
        return findings;
    }

    public Lines lines() {
        Lines known = lines;
        if (known == null) {
            known = new Lines(source.text());
            lines = known;
        }
        return known;
    }

    /** A span that was not read from this file is placed, empty, at its start. */
    public Range range(Span span) {
        int base = offsets.of(span.passage());
        if (base < 0) {
            return lines().range(0, 0);
        }
        int start = offset(base, span);
        return lines().range(start, start + span.end() - span.start());
    }

    /** Where a span starts in the file, in UTF-16 units. */
    public int offset(Span span) {
        int base = offsets.of(span.passage());
        return base < 0 ? 0 : offset(base, span);
    }

    private int offset(int base, Span span) {
        if (!Margins.isMargin(span)) {
            return base + span.start();
        }
        Dialect dialect = ItemReader.dialect(source.language());
        if (span.start() >= 0) {
            Passage last = offsets.endOfRun(base, 1, item -> Margins.isDeclaration(dialect, item));
            return Margins.below(
                    dialect, source.text(), offsets.of(last) + last.text().length());
        }
        int first = offsets.of(offsets.endOfRun(base, -1, item -> Margins.isRecursive(dialect, item)));
        return Margins.above(dialect, source.text(), offsets.endBefore(first), first);
    }

    public Document<I> with(List<Finding> more) {
        List<Finding> all = new ArrayList<>(findings);
        all.addAll(more);
        all.sort(Comparator.comparingInt(finding -> offset(finding.span())));
        return new Document<>(source, items, all, offsets);
    }
}
