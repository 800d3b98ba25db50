package org.chiral.semantics.internal.run;

/**
 * What one run may use, and who is told how far it has got.
 *
 * @param megabytes the most that it may keep alive, if Java's heap has room for that
 */
public record Allowance(long fuel, long megabytes, Progress progress) {
    public static final long MEGABYTES = 512;

    /** Called on the thread of the run, many times a second. */
    public interface Progress {
        Progress NONE = steps -> {};

        void reached(long steps);

        default void ended() {}
    }

    public static Allowance of(long fuel) {
        return new Allowance(fuel, MEGABYTES, Progress.NONE);
    }
}
