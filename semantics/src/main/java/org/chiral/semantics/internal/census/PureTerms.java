package org.chiral.semantics.internal.census;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Every closed term of the pure λ-calculus, as text. A variable has size 0, and each λ and application adds 1. */
public final class PureTerms {
    /** There are 454,283 terms of this size, and eleven times as many of the next. */
    public static final int LARGEST = 8;

    private record Key(int size, int variables) {}

    private final Map<Key, List<String>> known = new HashMap<>();

    private PureTerms() {}

    /** One term for each class up to the names of variables. */
    public static List<String> closed(int size) {
        return new PureTerms().terms(size, 0);
    }

    private List<String> terms(int size, int variables) {
        List<String> terms = known.get(new Key(size, variables));
        if (terms != null) {
            return terms;
        }
        terms = new ArrayList<>();
        if (size == 0) {
            for (int i = 0; i < variables; i++) {
                terms.add("x" + i);
            }
        } else {
            for (String body : terms(size - 1, variables + 1)) {
                terms.add("(\\x" + variables + ". " + body + ")");
            }
        }
        for (int left = 0; left < size; left++) {
            for (String function : terms(left, variables)) {
                for (String argument : terms(size - 1 - left, variables)) {
                    terms.add("(" + function + " " + argument + ")");
                }
            }
        }
        known.put(new Key(size, variables), terms);
        return terms;
    }
}
