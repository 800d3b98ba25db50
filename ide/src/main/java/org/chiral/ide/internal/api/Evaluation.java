package org.chiral.ide.internal.api;

import java.util.List;

/** One {@code eval} or closed command, run under each discipline. */
public record Evaluation(String item, Extent extent, List<Outcome> outcomes) {
    /**
     * One run.
     *
     * @param discipline its title: {@code by value}
     * @param result the value, or a few words on why there is none: {@code out of fuel}
     */
    public record Outcome(String discipline, String result, List<String> printed, long steps) {}
}
