package org.chiral.benchmark.internal;

import static org.chiral.benchmark.internal.Figure.format;
import static org.chiral.benchmark.internal.Figure.time;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The rows that JMH measures, each figure in JVMs of its own. */
final class WarmRows {
    /** The seconds of one call on each side of a ratio. */
    private record Times(double lesser, double greater) {
        double ratio() {
            return greater / lesser;
        }
    }

    private WarmRows() {}

    static List<Figure> phases() throws RunnerException {

        List<Figure> figures = new ArrayList<>();
        for (String method : List.of("byValue", "byName")) {
            Times times = inTurns(options(Phases.class, method));
            double check = times.lesser;
            double parse = times.greater;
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
        Times times = inTurns(options(Editing.class, "editAndOpen"));
        double edit = times.lesser;
        double open = times.greater;
        return List.of(new Figure(
                "an edit in one of 5,000 definitions, until the editor has its diagnostics",
                format("%s; a full check %s: 1/%.0f of it", time(edit), time(open), open / edit),
                "1/20",
                edit * 20 <= open));
    }

    static List<Figure> hover() throws RunnerException {
        List<Figure> figures = new ArrayList<>();
        for (boolean checked : List.of(true, false)) {
            double seconds = seconds(run(options(Hovering.class, "hover")
                    .param("checked", String.valueOf(checked))
                    .warmupIterations(0)
                    .measurementIterations(1)
                    .forks(5)));
            // Opening is mostly the loading of classes, whatever the file, so it has no target.
            figures.add(
                    checked
                            ? new Figure(
                                    "a type of 2^200 leaves: the first hover in an open file",
                                    time(seconds),
                                    "under 1 s",
                                    seconds < 1)
                            : new Figure("opening that file in a new JVM, and hovering", time(seconds), "none", true));
        }
        return figures;
    }

    static List<Figure> growth(Shape shape) throws RunnerException {
        Times times = inTurns(options(Growth.class, "time").param("shape", shape.name()));
        double small = megabytes(options(Growth.class, "small").param("shape", shape.name()));
        double large = megabytes(options(Growth.class, "large").param("shape", shape.name()));
        double time = times.ratio();
        double memory = large / small;
        return List.of(new Figure(
                format("%s, %,d to %,d", shape.title, shape.base, 10 * shape.base),
                format(
                        "%s to %s: %.1f times; %,.0f to %,.0f MB allocated: %.1f times",
                        time(times.lesser), time(times.greater), time, small, large, memory),
                "12 times",
                time <= 12 && memory <= 12));
    }

    private static ChainedOptionsBuilder options(Class<?> benchmark, String method) {
        return new OptionsBuilder()
                .include(benchmark.getName() + "." + method + "$")
                .mode(benchmark == Hovering.class ? Mode.SingleShotTime : Mode.AverageTime)
                .timeUnit(TimeUnit.SECONDS)
                .warmupIterations(10)
                .warmupTime(TimeValue.seconds(2))
                .measurementIterations(3)
                .measurementTime(TimeValue.seconds(2))
                .forks(3)
                .jvmArgs(System.getProperty("warm", "").split(" +"))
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

    /** The iteration with the median ratio. */
    private static Times inTurns(ChainedOptionsBuilder options) throws RunnerException {
        List<Times> iterations = run(options).getBenchmarkResults().stream()
                .flatMap(fork -> fork.getIterationResults().stream())
                .map(iteration -> new Times(
                        counter(iteration, "lesser") / counter(iteration, "rounds"),
                        counter(iteration, "greater") / counter(iteration, "rounds")))
                .sorted(Comparator.comparingDouble(Times::ratio))
                .toList();
        return iterations.get(iterations.size() / 2);
    }

    private static double counter(IterationResult iteration, String name) {
        return Objects.requireNonNull(iteration.getSecondaryResults().get(name)).getScore();
    }

    /** What one call allocates. That varies little, so a short run will do. */
    private static double megabytes(ChainedOptionsBuilder options) throws RunnerException {
        RunResult result = run(options.addProfiler(GCProfiler.class)
                .forks(1)
                .warmupIterations(3)
                .measurementIterations(1));
        return Objects.requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm"))
                        .getScore()
                / (1 << 20);
    }
}
