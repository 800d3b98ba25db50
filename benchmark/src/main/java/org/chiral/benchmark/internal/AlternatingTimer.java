package org.chiral.benchmark.internal;

import java.util.function.Supplier;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** Times the two sides of a ratio in turns, so that a host whose speed drifts affects both alike. */
@State(Scope.Thread)
@AuxCounters(AuxCounters.Type.EVENTS)
public class AlternatingTimer {
    /** The seconds of one call, summed over the rounds. */
    public double lesser;

    public double greater;
    public long rounds;

    @Setup(Level.Iteration)
    public void clear() {
        lesser = 0;
        greater = 0;
        rounds = 0;
    }

    /** The lesser work is repeated, so that both sides take about as long. */
    void take(Blackhole sink, int repeats, Supplier<?> lesserWork, Supplier<?> greaterWork) {
        long start = System.nanoTime();
        for (int i = 0; i < repeats; i++) {
            sink.consume(lesserWork.get());
        }
        long between = System.nanoTime();
        sink.consume(greaterWork.get());
        greater += (System.nanoTime() - between) / 1e9;
        lesser += (between - start) / 1e9 / repeats;
        rounds++;
    }
}
