package org.chiral.benchmark.internal;

import static org.chiral.benchmark.internal.Figure.format;
import static org.chiral.benchmark.internal.Figure.time;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.chiral.benchmark.internal.Processes.Cost;
import org.chiral.benchmark.internal.Processes.Job;

/** The rows that time whole processes, from the launcher's start to the exit. */
final class ProcessRows {
    private static final int DEFINITIONS = 50_000;

    private final Path folder;
    private final Processes processes;

    ProcessRows(Processes processes) {
        this.folder = processes.folder();
        this.processes = processes;
    }

    List<Figure> large() throws IOException, InterruptedException {
        Files.writeString(folder.resolve("large.lam"), MeasuredPrograms.definitions(DEFINITIONS));
        Files.writeString(folder.resolve("large.ml"), MeasuredPrograms.definitionsInOcaml(DEFINITIONS));
        // The peer overflows the usual stack of 8 MB.
        List<Cost> costs = processes.medians(
                3,
                new Job(0, "sh", "-c", "ulimit -s \"$(ulimit -Hs)\"; exec ocamlc -i large.ml"),
                check(0, "--embedding cbv large.lam"),
                check(0, "--embedding cbn large.lam"));
        Cost peer = costs.get(0);
        String work = format("%,d definitions (%.1f MB)", DEFINITIONS, Files.size(folder.resolve("large.lam")) / 1e6);
        List<Figure> figures = new ArrayList<>();
        for (int i = 1; i <= 2; i++) {
            Cost ours = costs.get(i);
            double ratio = ours.seconds() / peer.seconds();
            figures.add(new Figure(
                    work + (i == 1 ? ", by value" : ", by name"),
                    format("%s; `ocamlc -i` %s: %.2f of its time", described(ours), described(peer), ratio),
                    "half the time, less memory",
                    ratio <= 0.5 && ours.megabytes() < peer.megabytes()));
        }
        return figures;
    }

    List<Figure> start() throws IOException, InterruptedException {
        Files.writeString(folder.resolve("small.lam"), MeasuredPrograms.definitions(10));
        List<Cost> costs = processes.medians(
                21,
                new Job(
                        0,
                        Processes.JAVA,
                        "-cp",
                        processes.root().resolve("benchmark/target/classes").toString(),
                        EmptyProgram.class.getName()),
                check(0, "small.lam"));
        double ratio = costs.get(1).seconds() / costs.get(0).seconds();
        return List.of(new Figure(
                "10 lines, whole process",
                format(
                        "%s; an empty Java program %s: %.1f times",
                        time(costs.get(1).seconds()), time(costs.get(0).seconds()), ratio),
                "8 times",
                ratio <= 8));
    }

    List<Figure> sharing() throws IOException, InterruptedException {
        Files.writeString(folder.resolve("shared.lam"), MeasuredPrograms.doublings(200, " : Int", "fst (1, x200)"));
        Files.writeString(folder.resolve("bare.lam"), MeasuredPrograms.doublings(200, "", "x200"));
        Files.writeString(folder.resolve("wrong.lam"), MeasuredPrograms.doublings(200, " : Int", "x200"));
        List<Cost> costs =
                processes.medians(5, check(0, "shared.lam"), check(0, "--infer bare.lam"), check(1, "wrong.lam"));
        List<String> works = List.of("`check`", "`check --infer`", "an error message");
        List<Figure> figures = new ArrayList<>();
        for (int i = 0; i < works.size(); i++) {
            double seconds = costs.get(i).seconds();
            figures.add(new Figure(
                    "a type of 2^200 leaves: " + works.get(i) + ", whole process",
                    time(seconds),
                    "under 1 s",
                    seconds < 1));
        }
        return figures;
    }

    private Job check(int exit, String arguments) {
        return new Job(exit, processes.chiral("check " + arguments));
    }

    private static String described(Cost cost) {
        return format(
                "%s (%s of processor), %,.0f MB",
                time(cost.seconds()), time(cost.processorSeconds()), cost.megabytes());
    }
}
