package org.chiral.benchmark.internal;

import org.chiral.Chiral;
import org.chiral.Report;
import org.chiral.Source;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** From text to report under both embeddings, for each shape at two sizes. */
@State(Scope.Benchmark)
public class Growth {
    @Param
    public Shape shape = Shape.DEFINITIONS;

    @Param({"1", "10"})
    public int times;

    private Source source = shape.source(1);

    @Setup
    public void write() {
        source = shape.source(times * shape.base);
    }

    @Benchmark
    public Report check() {
        Report report = new Chiral().check(source);
        if (!report.accepted()) {
            throw new IllegalStateException(shape + " is rejected");
        }
        return report;
    }
}
