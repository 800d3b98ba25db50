package org.chiral.benchmark.internal;

import static org.chiral.benchmark.internal.Figure.format;
import static org.chiral.benchmark.internal.Figure.time;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The rows that JMH measures, each figure in JVMs of its own. */
final class WarmRows {
    private WarmRows() {}

    static List<Figure> phases() throws RunnerException {
        double parse = seconds(run(options(Phases.class, "parse")));
        List<Figure> figures = new ArrayList<>();
        for (String method : List.of("byValue", "byName")) {
            double check = seconds(run(options(Phases.class, method)));
            figures.add(new Figure(
                    "translating and checking 5,000 parsed definitions "
                            + (method.equals("byValue") ? "by value" : "by name"),
                    format("%s; parsing %s: %.2f of it", time(check), time(parse), check / parse),
                    "less than parsing",
                    check < parse));
        }
        return figures;
    }

    static List<Figure> edit() throws RunnerException {
        double open = seconds(run(options(Editing.class, "open")));
        double edit = seconds(run(options(Editing.class, "edit")));
        return List.of(new Figure(
                "an edit in one of 5,000 definitions, until the editor has its diagnostics",
                format("%s; a full check %s: 1/%.0f of it", time(edit), time(open), open / edit),
                "1/20",
                edit * 20 <= open));
    }

    static List<Figure> hover() throws RunnerException {
        double seconds = seconds(run(options(Hovering.class, "hover")
                .warmupIterations(0)
                .measurementIterations(1)
                .forks(5)));
        return List.of(new Figure(
                "a type of 2^200 leaves: the first hover of a JVM", time(seconds), "under 1 s", seconds < 1));
    }

    static List<Figure> growth(Shape shape) throws RunnerException {
        RunResult small =
                run(options(Growth.class, "check").param("shape", shape.name()).param("times", "1"));
        RunResult large =
                run(options(Growth.class, "check").param("shape", shape.name()).param("times", "10"));
        double time = seconds(large) / seconds(small);
        double memory = megabytes(large) / megabytes(small);
        return List.of(new Figure(
                format("%s, %,d to %,d", shape.title, shape.base, 10 * shape.base),
                format(
                        "%s to %s: %.1f times; %,.0f to %,.0f MB allocated: %.1f times",
                        time(seconds(small)), time(seconds(large)), time, megabytes(small), megabytes(large), memory),
                "12 times",
                time <= 12 && memory <= 12));
    }

    private static ChainedOptionsBuilder options(Class<?> benchmark, String method) {
        return new OptionsBuilder()
                .include(benchmark.getName() + "." + method + "$")
                .mode(benchmark == Hovering.class ? Mode.SingleShotTime : Mode.AverageTime)
                .timeUnit(TimeUnit.SECONDS)
                .warmupIterations(7)
                .warmupTime(TimeValue.seconds(1))
                .measurementIterations(3)
                .measurementTime(TimeValue.seconds(1))
                .forks(3)
                .jvmArgs(System.getProperty("warm", "").split(" +"))
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
    }

    private static RunResult run(ChainedOptionsBuilder options) throws RunnerException {
        return new Runner(options.build()).runSingle();
    }

    /** The median of the iterations. */
    private static double seconds(RunResult result) {
        return result.getPrimaryResult().getStatistics().getPercentile(50);
    }

    private static double megabytes(RunResult result) {
        return Objects.requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm"))
                        .getScore()
                / (1 << 20);
    }
}
