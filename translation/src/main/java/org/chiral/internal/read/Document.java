package org.chiral.internal.read;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.chiral.Range;
import org.chiral.Source;
import org.chiral.internal.Finding;
import org.chiral.surface.Passage;
import org.chiral.surface.Span;

/** One version of a file, read: its items, and where each lies. It never changes. */
public final class Document<I> {
    private final Source source;
    private final List<I> items;
    private final List<Finding> findings;
    private final Map<Passage, Integer> offsets;
    private final Lines lines;

    Document(Source source, List<I> items, List<Finding> findings, Map<Passage, Integer> offsets) {
        this.source = source;
        this.items = Collections.unmodifiableList(items);
        this.findings = List.copyOf(findings);
        this.offsets = offsets;
        this.lines = new Lines(source.text());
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
        return lines;
    }

    /** A span that was not read from this file is placed, empty, at its start. */
    public Range range(Span span) {
        Integer base = offsets.get(span.passage());
        return base == null ? lines.range(0, 0) : lines.range(base + span.start(), base + span.end());
    }

    /** Where a span starts in the file, in UTF-16 units. */
    public int offset(Span span) {
        Integer base = offsets.get(span.passage());
        return base == null ? 0 : base + span.start();
    }

    Document<I> with(List<Finding> more) {
        List<Finding> all = new ArrayList<>(findings);
        all.addAll(more);
        all.sort(Comparator.comparingInt(finding -> offset(finding.span())));
        return new Document<>(source, items, all, offsets);
    }
}
