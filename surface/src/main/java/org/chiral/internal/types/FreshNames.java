package org.chiral.internal.types;

import java.util.function.IntFunction;
import java.util.function.Predicate;

/** Names for new types: {@code A} to {@code Z}, then {@code A1} and so on, less those that are taken. */
public final class FreshNames {
    private static final int LETTERS = 26;

    private final IntFunction<String> spelling;
    private final Predicate<String> taken;
    private int count;

    private FreshNames(IntFunction<String> spelling, Predicate<String> taken) {
        this.spelling = spelling;
        this.taken = taken;
    }

    /** The alphabet that starts with {@code A} or with {@code a}. */
    public static FreshNames letters(char first, Predicate<String> taken) {
        return new FreshNames(
                n -> (char) (first + n % LETTERS) + (n < LETTERS ? "" : String.valueOf(n / LETTERS)), taken);
    }

    /** The stem followed by 1, 2 and so on. */
    public static FreshNames numbered(String stem, Predicate<String> taken) {
        return new FreshNames(n -> stem + (n + 1), taken);
    }

    public String next() {
        String name = spelling.apply(count++);
        while (taken.test(name)) {
            name = spelling.apply(count++);
        }
        return name;
    }
}
