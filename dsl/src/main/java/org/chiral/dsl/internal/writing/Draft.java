package org.chiral.dsl.internal.writing;

import java.util.BitSet;
import java.util.List;
import org.chiral.dsl.internal.formatting.Formatter;
import org.chiral.dsl.internal.formatting.Replacement;
import org.chiral.dsl.internal.lexer.Dialect;
import org.chiral.dsl.internal.lexer.Scanner;
import org.jspecify.annotations.Nullable;

/** The text of an item, token by token. Gaps that were written before are kept, and the formatter chooses the rest. */
final class Draft {
    private final Dialect dialect;
    private final StringBuilder text = new StringBuilder();
    private final BitSet newGaps = new BitSet();
    private String previous = "";
    private @Nullable String gap;

    Draft(Dialect dialect) {
        this.dialect = dialect;
    }

    /** Spaces and comments to stand before the next token. */
    void keep(String old) {
        gap = gap == null ? old : gap + old;
    }

    void token(String token) {
        if (gap != null && !(gap.isEmpty() && runsInto(token))) {
            text.append(gap);
        } else if (!text.isEmpty()) {
            newGaps.set(text.length());
            text.append(' ');
        }
        text.append(token);
        previous = token;
        gap = null;
    }

    private boolean runsInto(String token) {
        Scanner scanner = new Scanner(dialect, previous + token);
        while (scanner.end() < previous.length()) {
            scanner.next();
        }
        return scanner.end() > previous.length();
    }

    String finish(String lineEnd) {
        text.append(gap == null ? "" : gap);
        List<Replacement> changes =
                newGaps.isEmpty() ? List.of() : new Formatter(dialect, text.toString()).replacements();
        return Formatter.apply(
                text.toString(),
                changes.stream()
                        .filter(change -> newGaps.get(change.start()))
                        .map(change -> new Replacement(
                                change.start(), change.end(), change.text().replaceAll("\\R", lineEnd)))
                        .toList());
    }
}
