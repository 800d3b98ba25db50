package org.chiral.benchmark.internal;

import org.chiral.Chiral;
import org.chiral.Report;
import org.chiral.Source;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** From text to report under both embeddings, for each shape at two sizes. */
@State(Scope.Benchmark)
public class Growth {
    @Param
    public Shape shape = Shape.DEFINITIONS;

    private Source small = shape.source(1);
    private Source large = small;

    @Setup
    public void write() {
        small = shape.source(shape.base);
        large = shape.source(10 * shape.base);
    }

    @Benchmark
    public void time(AlternatingTimer turns, Blackhole sink) {
        turns.take(sink, 10, this::small, this::large);
    }

    @Benchmark
    public Report small() {
        return check(small);
    }

    @Benchmark
    public Report large() {
        return check(large);
    }

    private Report check(Source source) {
        Report report = new Chiral().check(source);
        if (!report.accepted()) {
            throw new IllegalStateException(shape + " is rejected");
        }
        return report;
    }
}
