package org.chiral.benchmark.internal;

import java.util.List;
import org.chiral.Report;
import org.chiral.Source;
import org.chiral.embedding.Embedding;
import org.chiral.internal.driver.Disciplines;
import org.chiral.internal.driver.Driver;
import org.chiral.internal.driver.Settings;
import org.chiral.internal.read.Document;
import org.chiral.surface.Item;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** The two halves of a check of 5,000 definitions. Each call has a new driver, so nothing is remembered. */
@State(Scope.Benchmark)
public class Phases {
    private final Source source = Shape.DEFINITIONS.source(5000);
    private final Document<Item> parsed = new Driver().read(source);

    @Benchmark
    public void byValue(AlternatingTimer turns, Blackhole sink) {
        turns.take(sink, 1, () -> check(Disciplines.BY_VALUE), this::parse);
    }

    @Benchmark
    public void byName(AlternatingTimer turns, Blackhole sink) {
        turns.take(sink, 1, () -> check(Disciplines.BY_NAME), this::parse);
    }

    private Document<Item> parse() {
        return new Driver().read(source);
    }

    private Report check(Embedding embedding) {
        return new Driver()
                .analyse(parsed, List.of(embedding), Settings.DEFAULT)
                .report();
    }
}
