package org.chiral.benchmark.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Times whole processes. Their peak memory and processor time come from GNU time. */
record Processes(Path root, Path folder) {
    /** A command, and the exit code that shows that it did its job. */
    record Job(int exit, List<String> command) {
        Job(int exit, String... command) {
            this(exit, List.of(command));
        }
    }

    record Cost(double seconds, double processorSeconds, double megabytes) {}

    /** How a process ended. The text is the start of its standard error, or of all that it wrote. */
    record Ending(int exit, String text, Cost cost) {}

    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    /** The median cost of each job. The jobs take turns, so that a busy spell falls on all of them. */
    List<Cost> medians(int rounds, Job... jobs) throws IOException, InterruptedException {
        List<List<Cost>> costs = new ArrayList<>();
        for (int i = 0; i < jobs.length; i++) {
            costs.add(new ArrayList<>());
        }
        for (int round = 0; round < rounds; round++) {
            for (int i = 0; i < jobs.length; i++) {
                costs.get(i).add(cost(jobs[i]));
            }
        }
        return costs.stream()
                .map(runs -> new Cost(
                        median(runs, Cost::seconds),
                        median(runs, Cost::processorSeconds),
                        median(runs, Cost::megabytes)))
                .toList();
    }

    /** The command line that calls Chiral through its launcher. */
    List<String> chiral(String arguments) {
        return Stream.concat(Stream.of(root.resolve("chiral").toString()), Stream.of(arguments.split(" ")))
                .toList();
    }

    private Cost cost(Job job) throws IOException, InterruptedException {
        Ending ending = run(job.command(), Map.of(), false);
        if (ending.exit() != job.exit()) {
            throw new IOException(
                    String.join(" ", job.command()) + " ended with " + ending.exit() + ": " + ending.text());
        }
        return ending.cost();
    }

    Ending run(List<String> job, Map<String, String> environment, boolean withOutput)
            throws IOException, InterruptedException {
        Path usage = Files.createTempFile(folder, "usage", ".txt");
        List<String> command = new ArrayList<>(List.of("time", "-q", "-f", "%U %S %M", "-o", usage.toString()));
        command.addAll(job);
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(withOutput)
                .redirectOutput(withOutput ? ProcessBuilder.Redirect.PIPE : ProcessBuilder.Redirect.DISCARD);
        builder.environment().putAll(environment);
        long start = System.nanoTime();
        Process process = builder.start();
        InputStream written = withOutput ? process.getInputStream() : process.getErrorStream();
        String text = new String(written.readNBytes(1_000), StandardCharsets.UTF_8);
        written.transferTo(OutputStream.nullOutputStream());
        int exit = process.waitFor();
        double seconds = (System.nanoTime() - start) / 1e9;
        String[] fields = Files.readString(usage).strip().split(" ");
        Files.delete(usage);
        double processor = Double.parseDouble(fields[0]) + Double.parseDouble(fields[1]);
        return new Ending(exit, text, new Cost(seconds, processor, Long.parseLong(fields[2]) / 1024.0));
    }

    static double median(List<Cost> costs, ToDoubleFunction<Cost> part) {
        return costs.stream().mapToDouble(part).sorted().toArray()[costs.size() / 2];
    }
}
