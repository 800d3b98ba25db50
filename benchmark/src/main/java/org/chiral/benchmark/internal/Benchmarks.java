package org.chiral.benchmark.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.openjdk.jmh.runner.RunnerException;

/** Measures the rows that are named, and prints a Markdown table. A missed target is exit code 1. */
public final class Benchmarks {
    private static final String SLOW = "limit-";

    private interface Row {
        List<Figure> measure() throws IOException, InterruptedException, RunnerException;
    }

    private Benchmarks() {}

    /**
     * The first argument is the root of the checkout. A name stands for every row that starts with it, and no name for all
     * but the slow rows at the limits.
     */
    public static void main(String[] arguments) throws IOException, InterruptedException, RunnerException {
        Map<String, Row> rows = rows(Path.of(arguments[0]));
        List<String> names = List.of(arguments).subList(1, arguments.length);
        for (String name : names) {
            if (rows.keySet().stream().noneMatch(row -> row.startsWith(name))) {
                System.err.println(
                        "usage: benchmark/run [ROW...], where the rows are " + String.join(" ", rows.keySet()));
                System.exit(2);
            }
        }
        System.out.printf(
                "%s %s, %d processors, Java %s%n%n%s%n",
                System.getProperty("os.name"),
                System.getProperty("os.arch"),
                Runtime.getRuntime().availableProcessors(),
                System.getProperty("java.version"),
                Figure.HEADING);
        boolean met = true;
        for (Map.Entry<String, Row> row : rows.entrySet()) {
            if (names.isEmpty()
                    ? !row.getKey().startsWith(SLOW)
                    : names.stream().anyMatch(row.getKey()::startsWith)) {
                for (Figure figure : row.getValue().measure()) {
                    System.out.println(figure.markdown());
                    met &= figure.met();
                }
            }
        }
        System.exit(met ? 0 : 1);
    }

    private static Map<String, Row> rows(Path root) throws IOException {
        Path folder = Files.createDirectories(root.resolve("benchmark/target/work"));
        ProcessRows processes = new ProcessRows(new Processes(root, folder));
        LimitRows limits = new LimitRows(new Processes(root, folder));
        Map<String, Row> rows = new LinkedHashMap<>();
        rows.put("large", processes::large);
        rows.put("start", processes::start);
        rows.put("phases", WarmRows::phases);
        rows.put("edit", WarmRows::edit);
        for (Shape shape : Shape.values()) {
            rows.put("growth-" + shape.name().toLowerCase(Locale.ROOT).replace('_', '-'), () -> WarmRows.growth(shape));
        }
        rows.put("sharing-check", processes::sharing);
        rows.put("sharing-hover", WarmRows::hover);
        RunRows runs = new RunRows(new Processes(root, folder));
        for (RunProgram program : RunProgram.values()) {
            rows.put("run-value-" + program.id(), () -> runs.byValue(program));
        }
        for (RunProgram program : RunProgram.values()) {
            rows.put("run-name-" + program.id(), () -> runs.byName(program));
        }
        rows.put("refusal", limits::past);
        for (ShapeAtLimit shape : ShapeAtLimit.all()) {
            rows.put(SLOW + shape.id(), () -> limits.under(shape));
        }
        return rows;
    }
}
