package org.chiral.dsl.internal.writing;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.chiral.dsl.internal.lexer.Letters;
import org.chiral.dsl.internal.lexer.Lexeme;
import org.chiral.dsl.internal.lexer.Scanner;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** The spaces and comments between the items of a loaded program, shared out so that each item takes its own along. */
final class SpaceBetweenItems {
    /**
     * What stands round one item.
     *
     * @param apart what a blank line parts from the item, and so outlives it
     * @param above the comments right above it
     * @param after the rest of its last line
     */
    record Margin(int index, String apart, String above, String after) {}

    /** One gap: where the line of the item before it ends, and where the comments of the item after it start. */
    private record Split(int lineEnd, int above) {}

    private final Map<EObject, Margin> margins = new HashMap<>();
    private String head = "";
    private String foot = "";

    SpaceBetweenItems(@Nullable ParsedState origin, List<EObject> items) {
        if (origin == null) {
            return;
        }
        String text = origin.loaded.text;
        List<ParsedState.Slot> slots = origin.slots;
        Set<EObject> kept = new HashSet<>(items);
        int above = slots.isEmpty()
                ? text.length()
                : split(origin.loaded, 0, slots.get(0).start()).above();
        head = text.substring(0, above);
        String apart = "";
        for (int i = 0; i < slots.size(); i++) {
            ParsedState.Slot slot = slots.get(i);
            boolean last = i + 1 == slots.size();
            Split next = split(
                    origin.loaded,
                    slot.end(),
                    last ? text.length() : slots.get(i + 1).start());
            if (kept.contains(slot.part())) {
                String after = text.substring(slot.end(), next.lineEnd());
                margins.put(slot.part(), new Margin(i, apart, text.substring(above, slot.start()), after));
                apart = "";
            }
            above = last ? text.length() : next.above();
            String more = text.substring(next.lineEnd(), above);
            apart = apart.isBlank() ? more : more.isBlank() ? apart : apart + more;
        }
        foot = apart;
    }

    private static Split split(LoadedText loaded, int start, int end) {
        String text = loaded.text;
        int line = start > 0 ? -1 : text.startsWith("\uFEFF") ? 1 : 0;
        int first = line;
        int above = line;
        Scanner scanner = new Scanner(loaded.dialect, text, start);
        while (scanner.end() < end) {
            boolean block = scanner.next() == Lexeme.BLOCK_COMMENT;
            for (int at = scanner.start(); at < scanner.end() && !block; at++) {
                if (Letters.isLineEnd(text.charAt(at)) && !text.startsWith("\r\n", at)) {
                    above = line < 0 || text.substring(line, at).isBlank() ? at + 1 : above;
                    line = at + 1;
                    first = first < 0 ? line : first;
                }
            }
        }
        return first < 0 ? new Split(end, end) : new Split(first, above);
    }

    String head() {
        return head;
    }

    /** Null for an item that the program did not have. */
    @Nullable
    Margin of(EObject item) {
        return margins.get(item);
    }

    String foot() {
        return foot;
    }
}
