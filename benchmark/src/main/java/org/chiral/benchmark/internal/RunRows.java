package org.chiral.benchmark.internal;

import static org.chiral.benchmark.internal.Figure.format;
import static org.chiral.benchmark.internal.Figure.time;

import java.io.IOException;
import java.nio.file.Files;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.chiral.benchmark.internal.Processes.Cost;
import org.chiral.benchmark.internal.Processes.Job;

/** Whole processes of {@code chiral run}, beside OCaml's bytecode interpreter, whose answer they must give. */
final class RunRows {
    private static final int ROUNDS = 3;
    private static final Pattern ANSWER = Pattern.compile("value +(\\S+)\\s+steps +(\\S+)");

    private final Processes processes;
    private final Map<RunProgram, Double> ratios = new EnumMap<>(RunProgram.class);

    RunRows(Processes processes) {
        this.processes = processes;
    }

    /** The last of these rows brings their mean. */
    List<Figure> byValue(RunProgram program) throws IOException, InterruptedException {
        Job ours = ours("cbv");
        Job peer = new Job(0, "ocaml", "run.ml");
        String steps = steps(program, program.byValue, ours);
        List<Cost> costs = processes.medians(ROUNDS, ours, peer);
        double ratio = costs.get(0).seconds() / costs.get(1).seconds();
        ratios.put(program, ratio);
        Figure row = new Figure(
                format("`%s`, by value: %s steps", program.byValue, steps),
                format("%s; `ocaml` %s: %.1f times", described(costs.get(0)), described(costs.get(1)), ratio),
                "10 times",
                ratio <= 10);
        if (ratios.size() < RunProgram.values().length) {
            return List.of(row);
        }
        double mean = Math.exp(
                ratios.values().stream().mapToDouble(Math::log).average().orElseThrow());
        return List.of(
                row,
                new Figure(
                        "the geometric mean of the runs by value", format("%.1f times", mean), "6 times", mean <= 6));
    }

    List<Figure> byName(RunProgram program) throws IOException, InterruptedException {
        Job ours = ours("cbn");
        String steps = steps(program, program.byName, ours);
        return List.of(new Figure(
                format("`%s`, by name: %s steps", program.byName, steps),
                described(processes.medians(ROUNDS, ours).get(0)),
                "none",
                true));
    }

    private Job ours(String embedding) {
        return new Job(0, processes.chiral("run --fuel 100000000000 --embedding " + embedding + " run.lam"));
    }

    /** Writes the two files, and runs each once. */
    private String steps(RunProgram program, String call, Job ours) throws IOException, InterruptedException {
        Files.writeString(processes.folder().resolve("run.lam"), program.chiral(call));
        Files.writeString(processes.folder().resolve("run.ml"), program.ocaml(call));
        String expected =
                processes.run(List.of("ocaml", "run.ml"), Map.of(), true).text();
        String found = processes.run(ours.command(), Map.of(), true).text();
        Matcher answer = ANSWER.matcher(found);
        if (!answer.find() || !answer.group(1).equals(expected)) {
            throw new IOException(call + " is " + expected + " in OCaml, but Chiral says\n" + found);
        }
        return answer.group(2);
    }

    private static String described(Cost cost) {
        return format("%s (%s of processor)", time(cost.seconds()), time(cost.processorSeconds()));
    }
}
