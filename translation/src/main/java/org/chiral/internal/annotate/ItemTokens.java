package org.chiral.internal.annotate;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.chiral.Language;
import org.chiral.dsl.internal.lexer.Dialect;
import org.chiral.dsl.internal.lexer.Lexeme;
import org.chiral.dsl.internal.lexer.Scanner;
import org.chiral.surface.Item;
import org.chiral.surface.Passage;
import org.chiral.surface.Span;

/** The tokens of one item. They show what its tree leaves out: grouping brackets, and the signs between parameters. */
final class ItemTokens {
    private final List<Lexeme> lexemes = new ArrayList<>();
    private final List<Span> spans = new ArrayList<>();

    /** The index of each round bracket's partner. */
    private final Map<Integer, Integer> partners = new HashMap<>();

    ItemTokens(Item item, Language language) {
        Passage passage = item.span().passage();
        Scanner scanner = new Scanner(language == Language.LLAM ? Dialect.LLAM : Dialect.LAM, passage.text());
        Deque<Integer> open = new ArrayDeque<>();
        Lexeme lexeme;
        do {
            lexeme = scanner.nextVisible();
            if (lexeme == Lexeme.OPEN) {
                open.push(lexemes.size());
            } else if (lexeme == Lexeme.CLOSE && !open.isEmpty()) {
                partners.put(open.peek(), lexemes.size());
                partners.put(lexemes.size(), open.pop());
            }
            lexemes.add(lexeme);
            spans.add(new Span(passage, scanner.start(), scanner.end()));
        } while (lexeme != Lexeme.END);
    }

    /** Whether some text stands alone in brackets. */
    boolean isGrouped(Span span) {
        return partners.getOrDefault(at(span.start()) - 1, -1) == at(span.end());
    }

    /** The text, with all the brackets in which it stands alone. */
    Span withBrackets(Span span) {
        Span wide = span;
        while (isGrouped(wide)) {
            wide = between(spans.get(at(wide.start()) - 1), spans.get(at(wide.end())));
        }
        return wide;
    }

    /** Whether the text starts with a token of this kind. */
    boolean startsWith(Span span, Lexeme lexeme) {
        return lexemes.get(at(span.start())) == lexeme;
    }

    /** Whether the text is one pair of brackets, with what is in them. */
    boolean isBracketed(Span span) {
        return partners.getOrDefault(at(span.start()), -1) == at(span.end()) - 1;
    }

    /** The first token after some text that is outside all further brackets, and of one of these kinds. */
    Span next(Span span, Lexeme... kinds) {
        int index = at(span.end());
        while (!List.of(kinds).contains(lexemes.get(index)) && lexemes.get(index) != Lexeme.END) {
            index = Math.max(index, partners.getOrDefault(index, index)) + 1;
        }
        return spans.get(index);
    }

    /** The token straight after some text. */
    Span after(Span span) {
        return spans.get(at(span.end()));
    }

    /** The token straight before some text. */
    Span before(Span span) {
        return spans.get(at(span.start()) - 1);
    }

    static Span between(Span first, Span last) {
        return new Span(first.passage(), first.start(), last.end());
    }

    /** The index of the first token that starts at an offset, or after it. */
    private int at(int offset) {
        int low = 0;
        for (int high = spans.size() - 1; low < high; ) {
            int middle = (low + high) >>> 1;
            if (spans.get(middle).start() < offset) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
