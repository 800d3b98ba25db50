package org.chiral.internal.read;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.chiral.surface.Passage;
import org.jspecify.annotations.Nullable;

/** Where each passage starts in one version of a file. Most versions are asked about few, so the index comes late. */
final class Offsets {
    private static final int SEARCHES = 8;

    private final Passage[] passages;
    private final int[] starts;
    private int count;
    private int searches;
    private @Nullable Map<Passage, Integer> index;

    Offsets(int capacity) {
        this.passages = new Passage[capacity];
        this.starts = new int[capacity];
    }

    void add(Passage passage, int start) {
        passages[count] = passage;
        starts[count++] = start;
    }

    /** The end of the passage before the one that starts here; 0 if there is none. */
    int endBefore(int start) {
        int before = Arrays.binarySearch(starts, 0, count, start) - 1;
        return before < 0
                ? 0
                : Math.min(start, starts[before] + passages[before].text().length());
    }

    /**
     * The furthest passage, going by a step of 1 or -1, of the unbroken run of those that pass a test. It is the one that
     * starts here if that fails the test.
     */
    Passage endOfRun(int start, int step, Predicate<Passage> test) {
        int end = Arrays.binarySearch(starts, 0, count, start);
        boolean inRun = test.test(passages[end]);
        while (inRun && end + step >= 0 && end + step < count && test.test(passages[end + step])) {
            end += step;
        }
        return passages[end];
    }

    /** -1 for a passage of another text. */
    synchronized int of(Passage passage) {
        if (searches < SEARCHES) {
            searches++;
            for (int i = 0; i < count; i++) {
                if (passages[i] == passage) {
                    return starts[i];
                }
            }
            return -1;
        }
        if (index == null) {
            index = new IdentityHashMap<>(count);
            for (int i = 0; i < count; i++) {
                index.put(passages[i], starts[i]);
            }
        }
        return index.getOrDefault(passage, -1);
    }
}
