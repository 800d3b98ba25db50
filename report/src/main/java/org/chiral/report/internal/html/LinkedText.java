package org.chiral.report.internal.html;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.chiral.Language;
import org.chiral.internal.read.TintedWord;
import org.chiral.report.internal.markup.PlainText;
import org.chiral.surface.Span;
import org.jspecify.annotations.Nullable;

/** Cuts code into pieces that each have one colour and stand for one surface term. None nests, so the page stays flat. */
final class LinkedText {
    /** @param style the names of its classes in the page's style sheet */
    record Linked(PlainText text, @Nullable Span span, PlainText style) {
        Linked(String text, @Nullable Span span, String style) {
            this(new PlainText(text), span, new PlainText(style));
        }

        boolean styled() {
            return !style.value().isEmpty();
        }
    }

    /** A stretch of the text that stands for a surface span. */
    record Stretch(int start, int end, Span source) {}

    private final String text;
    private final List<Linked> pieces = new ArrayList<>();

    /** The style from each offset on. */
    private final NavigableMap<Integer, String> styles = new TreeMap<>();

    private final NavigableMap<Integer, Deque<Linked>> brackets = new TreeMap<>();
    private int at;

    LinkedText(Language language, String text) {
        this.text = text;
        styles.put(0, "");
        for (TintedWord word : TintedWord.in(language, text)) {
            styles.put(word.start(), word.tint().name().toLowerCase(Locale.ROOT));
            styles.put(word.end(), "");
        }
    }

    /** Puts a stretch in brackets, and a label after them. Call it from left to right, and outermost first. */
    void bracket(Stretch stretch, String style, String label) {
        bracketsAt(stretch.end).addFirst(new Linked(label, stretch.source, "close " + style));
        Linked open = new Linked("", stretch.source, "open " + style);
        if (stretch.start < stretch.end) {
            bracketsAt(stretch.start).addLast(open);
        }
    }

    private Deque<Linked> bracketsAt(int offset) {
        styles.put(offset, styles.floorEntry(offset).getValue());
        return brackets.computeIfAbsent(offset, unused -> new ArrayDeque<>());
    }

    /** The stretches nest, and come outermost first. Each character goes to its innermost one. */
    List<Linked> cut(List<Stretch> stretches) {
        Deque<Stretch> open = new ArrayDeque<>();
        for (int i = 0; i <= stretches.size(); i++) {
            int next = i < stretches.size() ? stretches.get(i).start : text.length();
            while (!open.isEmpty() && open.element().end <= next) {
                advance(open.element().end, open.pop());
            }
            advance(next, open.peek());
            if (i < stretches.size()) {
                open.push(stretches.get(i));
            }
        }
        brackets.values().forEach(pieces::addAll);
        return pieces;
    }

    private void advance(int end, @Nullable Stretch around) {
        while (at < end) {
            Deque<Linked> here = brackets.remove(at);
            if (here != null) {
                pieces.addAll(here);
            }
            Integer change = styles.higherKey(at);
            int next = change == null ? end : Math.min(end, change);
            pieces.add(new Linked(
                    text.substring(at, next),
                    around == null ? null : around.source,
                    styles.floorEntry(at).getValue()));
            at = next;
        }
    }
}
