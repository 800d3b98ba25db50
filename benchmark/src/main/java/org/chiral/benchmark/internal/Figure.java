package org.chiral.benchmark.internal;

import java.util.Locale;

/** One line of the table. */
record Figure(String work, String measured, String target, boolean met) {
    static final String HEADING = "| work | measured | target | met |\n|---|---|---|---|";

    String markdown() {
        return "| " + work + " | " + measured + " | " + target + " | " + (met ? "yes" : "**no**") + " |";
    }

    static String time(double seconds) {
        return seconds >= 1
                ? format("%.2f s", seconds)
                : format(seconds >= 0.01 ? "%.0f ms" : "%.1f ms", seconds * 1000);
    }

    static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
