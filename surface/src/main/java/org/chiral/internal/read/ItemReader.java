package org.chiral.internal.read;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.chiral.Code;
import org.chiral.Language;
import org.chiral.Source;
import org.chiral.dsl.internal.lexer.Dialect;
import org.chiral.dsl.internal.messages.Fault;
import org.chiral.dsl.internal.parser.Cutter;
import org.chiral.dsl.internal.parser.ItemParser;
import org.chiral.dsl.internal.parser.Parse;
import org.chiral.internal.Finding;
import org.chiral.internal.Workers;
import org.chiral.surface.Passage;
import org.chiral.surface.Span;
import org.jspecify.annotations.Nullable;

/**
 * Reads successive versions of one file, each item by itself. So a bad item hides no other, a large file is parsed on
 * every core, and an item whose text is unchanged is not parsed again: it comes back as the same object.
 */
public final class ItemReader<I> {
    /** Less text than this is parsed sooner than another thread starts. */
    private static final int PARALLEL_CHARS = 100_000;

    /** One item's text and, once it is parsed, what came of it. */
    private static final class Entry<I> {
        private final Passage passage;
        private @Nullable I item;
        private @Nullable Finding finding;

        /** The lines at the end of the passage that turned out to be no part of the item. */
        private @Nullable Entry<I> stray;

        Entry(String text) {
            this.passage = new Passage(text);
        }
    }

    private final Dialect dialect;
    private final Lowering<I> lowering;
    private String oldText = "";
    private List<Cutter.Piece> oldPieces = List.of();
    private List<Entry<I>> oldEntries = List.of();

    public ItemReader(Language language, Lowering<I> lowering) {
        this.dialect = dialect(language);
        this.lowering = lowering;
    }

    public static Dialect dialect(Language language) {
        return switch (language) {
            case LAM -> Dialect.LAM;
            case LLAM -> Dialect.LLAM;
            case SYSL -> Dialect.SYSL;
            case EMB -> Dialect.EMB;
        };
    }

    public synchronized Document<I> read(Source source) {
        String text = source.text();
        if (Decoder.isTooLarge(text)) {
            Passage start = new Passage("");
            return refused(source, Finding.error(Code.LIMIT, new Span(start, 0, 0), Decoder.TOO_LARGE), 0);
        }
        Cutter.Recut cut = Cutter.recut(dialect, oldText, oldPieces, text);
        Optional<Document<I>> refusal = refusal(source, cut.middle());
        if (refusal.isPresent()) {
            return refusal.get();
        }
        int tail = oldEntries.size() - cut.tail();
        Map<String, Deque<Entry<I>>> replaced = new HashMap<>();
        for (Entry<I> entry : oldEntries.subList(cut.head(), tail)) {
            replaced.computeIfAbsent(entry.passage.text(), unused -> new ArrayDeque<>(1))
                    .add(entry);
        }
        List<Entry<I>> entries = new ArrayList<>(oldEntries.subList(0, cut.head()));
        List<Entry<I>> fresh = new ArrayList<>();
        int freshChars = 0;
        for (Cutter.Piece piece : cut.middle()) {
            String item = text.substring(piece.start(), piece.end());
            Deque<Entry<I>> same = replaced.isEmpty() ? null : replaced.get(item);
            Entry<I> entry = same == null ? null : same.poll();
            if (entry == null) {
                entry = new Entry<>(item);

                fresh.add(entry);
                freshChars += item.length();
            }
            entries.add(entry);
        }
        entries.addAll(oldEntries.subList(tail, oldEntries.size()));
        if (!fresh.isEmpty()) {
            ItemParser parser = new ItemParser(dialect);
            Workers.each(fresh, freshChars >= PARALLEL_CHARS, () -> entry -> parse(parser, entry));
        }
        oldPieces = cut.pieces(oldPieces, text.length() - oldText.length());
        oldEntries = entries;
        oldText = text;
        return document(source, oldPieces, entries);
    }

    private void parse(ItemParser parser, Entry<I> entry) {
        String text = entry.passage.text();
        Parse parse = parser.parse(text);
        if (parse instanceof Parse.Model model) {
            entry.item = lowering.lower(new ParsedItem(entry.passage, model));
        } else if (parse instanceof Parse.Failure failure) {
            int line = Cutter.strayLine(dialect, text, failure.taken());
            Parse.Model head = line < 0 ? null : parser.model(text.substring(0, line));
            if (head != null) {
                entry.item = lowering.lower(new ParsedItem(entry.passage, head));
                entry.stray = new Entry<>(text.substring(line));
                parse(parser, entry.stray);
                return;
            }
            entry.finding = finding(Code.SYNTAX, failure.fault(), entry.passage);
            entry.item = lowering.broken(entry.passage);
        }
    }

    private Document<I> document(Source source, List<Cutter.Piece> pieces, List<Entry<I>> entries) {
        Offsets offsets = new Offsets(2 * entries.size());
        List<I> items = new ArrayList<>(entries.size());
        List<Finding> findings = new ArrayList<>();
        for (int i = 0; i < entries.size(); i++) {
            Entry<I> entry = entries.get(i);
            offsets.add(entry.passage, pieces.get(i).start());
            items.add(Objects.requireNonNull(entry.item));
            Entry<I> stray = entry.stray;
            if (stray != null) {
                offsets.add(
                        stray.passage,
                        pieces.get(i).end() - stray.passage.text().length());
                items.add(Objects.requireNonNull(stray.item));
            }
            Finding finding = stray == null ? entry.finding : stray.finding;
            if (finding != null) {
                findings.add(finding);
            }
        }
        return new Document<>(source, items, findings, offsets);
    }

    /** The document of a file, if one of these pieces of it is past a limit. */
    public static <I> Optional<Document<I>> refusal(Source source, List<Cutter.Piece> pieces) {
        for (Cutter.Piece piece : pieces) {
            Fault excess = piece.excess();
            if (excess != null) {
                Passage passage = new Passage(source.text().substring(piece.start(), piece.end()));
                return Optional.of(refused(source, finding(Code.LIMIT, excess, passage), piece.start()));
            }
        }
        return Optional.empty();
    }

    private static <I> Document<I> refused(Source source, Finding limit, int offset) {
        Offsets offsets = new Offsets(1);
        offsets.add(limit.span().passage(), offset);
        return new Document<>(source, List.of(), List.of(limit), offsets);
    }

    private static Finding finding(Code code, Fault fault, Passage passage) {
        Span span = new Span(passage, fault.start(), fault.end());
        Finding finding = Finding.error(code, span, fault.message()).labelled(fault.label());
        Fault.Remark remark = fault.related();
        if (remark != null) {
            finding = finding.relatedTo(new Span(passage, remark.start(), remark.end()), remark.message());
        }
        for (String note : fault.notes()) {
            finding = finding.noting(note);
        }
        String replacement = fault.replacement();
        return replacement == null ? finding : finding.fixedBy(List.of(new Finding.Edit(span, replacement)));
    }
}
