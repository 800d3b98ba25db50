package org.chiral.dsl.internal.formatting;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/**
 * Chooses the breaks of a plan in one pass, as in Oppen's algorithm. Widths are differences of running totals, so no
 * group is measured twice. A break that is taken is one that the next run keeps, which makes a second run idle.
 */
final class Printer {
    private static final int WIDTH = 120;

    /** Deeper forms are not indented further, so that the output is linear in the input. */
    private static final int MAX_INDENT = 60;

    private record Opened(int base, boolean fits) {}

    private final Plan plan;
    private final List<Plan.Token> tokens;
    private final String lineEnd;

    /** Where each token starts and ends if the whole item is on one line. */
    private final int[] flatStart;

    private final int[] flatEnd;

    /** How many gaps must break, up to and including the one before each token. */
    private final int[] forced;

    /** The first token, from each on, before which a line may break. */
    private final int[] nextBreak;

    /** The first token, from each on, before which a line must break. */
    private final int[] nextForced;

    /** For a token after a break: the next break of the same group, or else the first after the group. */
    private final int[] nextOwnBreak;

    private final Map<Plan.Group, Opened> opened = new IdentityHashMap<>();
    private int column;
    private int indentation;

    Printer(Plan plan, String lineEnd) {
        this.plan = plan;
        this.tokens = plan.tokens;
        this.lineEnd = lineEnd;
        int size = tokens.size();
        flatStart = new int[size];
        flatEnd = new int[size];
        forced = new int[size];
        nextBreak = new int[size + 1];
        nextForced = new int[size + 1];
        nextOwnBreak = new int[size];
        measure();
        findBreaks();
    }

    private void measure() {
        for (int i = 0; i < tokens.size(); i++) {
            Plan.Token token = tokens.get(i);
            if (i > 0) {
                flatStart[i] = flatEnd[i - 1] + width(token.gap.flat(token.spaces));
                forced[i] = forced[i - 1] + (mustBreak(token) ? 1 : 0);
            }
            flatEnd[i] = flatStart[i] + plan.text.codePointCount(token.start, token.end);
        }
    }

    private void findBreaks() {
        Map<Plan.Group, Integer> later = new IdentityHashMap<>();
        nextBreak[tokens.size()] = tokens.size();
        nextForced[tokens.size()] = tokens.size();
        for (int i = tokens.size() - 1; i >= 0; i--) {
            nextForced[i] = mustBreak(tokens.get(i)) ? i : nextForced[i + 1];
            Plan.Point point = tokens.get(i).point;
            nextBreak[i] = point != null || mustBreak(tokens.get(i)) ? i : nextBreak[i + 1];
            if (point != null) {
                Integer own = later.put(point.group(), i);
                nextOwnBreak[i] = own == null ? nextBreak[point.group().end] : own;
            }
        }
    }

    private static boolean mustBreak(Plan.Token token) {
        Plan.Point point = token.point;
        return (point != null && point.kind() == Plan.Break.ALWAYS)
                || ((point != null || !token.gap.comments().isEmpty()) && token.gap.hasLineEnd());
    }

    /** The gaps that change, in offsets of the item. */
    List<Replacement> print() {
        List<Replacement> changes = new ArrayList<>();
        for (int i = 0; i < tokens.size(); i++) {
            Plan.Token token = tokens.get(i);
            if (i > 0) {
                int start = tokens.get(i - 1).end;
                String gap = gapBefore(i);
                if (gap.length() != token.start - start || !plan.text.startsWith(gap, start)) {
                    changes.add(new Replacement(start, token.start, gap));
                }
            }
            for (Plan.Group group : token.opens) {
                opened.put(
                        group, new Opened(group.aligned ? column : indentation, fits(column, i, nextBreak[group.end])));
            }
            column += flatEnd[i] - flatStart[i];
        }
        return changes;
    }

    private String gapBefore(int index) {
        Plan.Token token = tokens.get(index);
        Plan.Point point = token.point;
        Opened group = point == null ? null : opened.get(point.group());
        int after = column + flatStart[index] - flatEnd[index - 1];
        if (point == null || group == null) {
            return mustBreak(token) ? newLine(token, indentation + 4) : sameLine(token, after);
        }
        boolean fits = switch (point.kind()) {
            case TOGETHER -> group.fits();
            case FILL -> fits(after, index, nextOwnBreak[index]);
            case HANG -> fits(after, index, nextBreak[index + 1]);
            case LATE -> fits(after, index, Math.min(nextOwnBreak[index], nextForced[index + 1]));
            case ALWAYS -> false;
        };
        return fits && !mustBreak(token) ? sameLine(token, after) : newLine(token, group.base() + point.indent());
    }

    private boolean fits(int from, int first, int end) {
        return forced[end - 1] == forced[first] && from + flatEnd[end - 1] - flatStart[first] <= WIDTH;
    }

    private String sameLine(Plan.Token token, int after) {
        column = after;
        return token.gap.flat(token.spaces);
    }

    private String newLine(Plan.Token token, int indent) {
        indentation = Math.min(indent, MAX_INDENT);
        column = indentation;
        return token.gap.broken(lineEnd, " ".repeat(indentation));
    }

    private static int width(String text) {
        return text.codePointCount(0, text.length());
    }
}
