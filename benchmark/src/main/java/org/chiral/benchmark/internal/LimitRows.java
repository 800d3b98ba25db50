package org.chiral.benchmark.internal;

import static org.chiral.benchmark.internal.Figure.format;
import static org.chiral.benchmark.internal.Figure.time;
import static org.chiral.benchmark.internal.MeasuredPrograms.each;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chiral.Language;
import org.chiral.benchmark.internal.Processes.Cost;
import org.chiral.benchmark.internal.Processes.Ending;

/** The rows on either side of the limits: every command just under one, and the refusal of what is past one. */
final class LimitRows {
    private static final String EDITOR = "the editors";
    private static final int MINUTES = 20;

    /** The programs whose output under a command would itself be past a limit. */
    private static final Map<ShapeAtLimit, String> OUTGROWN = Map.ofEntries(
            Map.entry(DeepShape.QUANTIFIERS, "translate"),
            Map.entry(DeepShape.TYPE_ARGUMENTS, "translate"),
            Map.entry(DeepShape.RENAMED_QUANTIFIERS, "translate"),
            Map.entry(DeepShape.INSTANCE_LETS, "translate"),
            Map.entry(WideShape.ONE_NAME, "translate"),
            Map.entry(WideShape.ONE_SUM, "translate"),
            Map.entry(DeepShape.BARE_LAMBDAS, "annotate"),
            Map.entry(DeepShape.REDEXES, "annotate"));

    /** A command's name, and how it ended. */
    private record Run(String command, Ending ending) {
        Cost cost() {
            return ending.cost();
        }
    }

    private final Path folder;
    private final Processes processes;

    LimitRows(Processes processes) {
        this.folder = processes.folder();
        this.processes = processes;
    }

    /** The commands that take a language, with {@code FILE} for their input. */
    private static List<String> commands(Language language) {
        List<String> all = List.of("check FILE", "explain FILE it", "run --trace FILE", "fmt FILE");
        List<String> surface = List.of(
                "compare FILE",
                "compare --format json FILE",
                "compare --format html FILE",
                "translate FILE",
                "translate --format xmi FILE",
                "run --infer FILE",
                "annotate FILE",
                "verify FILE");
        return language == Language.SYSL
                ? all
                : Stream.concat(all.stream(), surface.stream()).toList();
    }

    List<Figure> under(ShapeAtLimit shape) throws IOException, InterruptedException {
        String file = shape.id() + "." + shape.language().extension();
        Files.writeString(folder.resolve(file), shape.text(shape.limit()));
        List<Run> runs = new ArrayList<>();
        for (String command : commands(shape.language())) {
            runs.add(new Run(
                    "`" + command.replaceFirst(" FILE.*", "") + "`",
                    timed(processes.chiral(command.replace("FILE", file)))));
        }
        runs.add(new Run(EDITOR, timed(editor(file))));

        List<Run> refused =
                runs.stream().filter(run -> refusesItsOutput(run, shape)).toList();
        List<Run> failed = runs.stream()
                .filter(run -> !refused.contains(run) && run.ending.exit() > (mayReject(run, shape) ? 1 : 0))
                .toList();
        Run slowest = runs.stream()
                .max(Comparator.comparingDouble(run -> run.cost().seconds()))
                .orElseThrow();
        double megabytes =
                runs.stream().mapToDouble(run -> run.cost().megabytes()).max().orElseThrow();
        return List.of(new Figure(
                shape.id(),
                format(
                        "`check` %s, %,.0f MB; slowest %s, %s; at most %,.0f MB%s%s",
                        time(runs.get(0).cost().seconds()),
                        runs.get(0).cost().megabytes(),
                        slowest.command,
                        time(slowest.cost().seconds()),
                        megabytes,
                        listed("; output past a limit: ", refused),
                        listed("; failed: ", failed)),
                "an answer from each, within " + MINUTES + " minutes",
                failed.isEmpty()));
    }

    private Ending timed(List<String> command) throws IOException, InterruptedException {
        return processes.run(
                Stream.concat(Stream.of("timeout", MINUTES + "m"), command.stream())
                        .toList(),
                Map.of(),
                false);
    }

    /** These two write a file, which is held to the limits as any other is. */
    private static boolean refusesItsOutput(Run run, ShapeAtLimit shape) {
        return run.ending.exit() == 2
                && OUTGROWN.containsKey(shape)
                && run.command.contains(OUTGROWN.get(shape))
                && Stream.of("with its annotations", "alone is past the limit").anyMatch(run.ending.text()::contains);
    }

    /** Exit code 1 is the right answer for a program with a fault, but never from `verify` or the editors. */
    private static boolean mayReject(Run run, ShapeAtLimit shape) {
        return !shape.isAccepted() && !run.command.equals(EDITOR) && !run.command.contains("verify");
    }

    private static String listed(String heading, List<Run> runs) {
        return runs.isEmpty() ? "" : runs.stream().map(Run::command).collect(Collectors.joining(", ", heading, ""));
    }

    List<Figure> past() throws IOException, InterruptedException {
        String doubling = each(40, "", i -> "type T%d a = T%2$d (a * a) * T%2$d (a + a)\n".formatted(i, i - 1));
        String huge = "type T0 a = a\n" + doubling + "def f : T40 Int -> Int = \\x. 1";
        String brackets = DeepShape.BRACKETS.text(30_000);
        String late = WideShape.DEFINITIONS.text(15 << 20) + brackets;
        String recursion = "def rec f : Int -> Int = \\n. %s\neval f 2";
        return List.of(
                refusal("30,000 brackets", brackets, "check", "nesting limit"),
                refusal("30,000 brackets after 15 MB", late, "check", "nesting limit"),
                refusal("30,000 brackets after 15 MB under `fmt`", late, "fmt", "nesting limit"),
                refusal(
                        "30,000 brackets after one sum of 15 MB",
                        WideShape.ONE_SUM.text(15 << 20) + "\n" + brackets,
                        "check",
                        "nesting limit"),
                refusal("500,000 `let`s", DeepShape.LETS.text(500_000), "check", "nesting limit"),
                refusal("an integer of 400,000 digits", "eval " + "7".repeat(400_000), "check", "a million bits"),
                refusal("17 MB", WideShape.EVALS.text(17 << 20), "check", "16 MB"),
                refusal("a type of 2^40 nodes", huge, "check", "nodes"),
                refusal("a type of 2^40 nodes under `annotate`", huge, "annotate", "nodes"),
                refusal("an endless loop", recursion.formatted("f n"), "run", "out-of-fuel"),
                refusal("an endless recursion", recursion.formatted("n + f (n - 1)"), "run", "may not end"),
                refusal(
                        "an endless recursion that keeps its argument",
                        recursion.formatted("f (n - 1) + n"),
                        "run",
                        "may not end"),
                refusal("endless squaring", recursion.formatted("f (n * n)"), "run", "a million bits"));
    }

    private Figure refusal(String what, String program, String command, String limit)
            throws IOException, InterruptedException {
        Files.writeString(folder.resolve("past.lam"), program);
        List<Ending> endings = new ArrayList<>();
        for (int i = 0; i < 5; i++) {
            endings.add(
                    processes.run(processes.chiral(command + " past.lam"), Map.of("CHIRAL_OPTS", "-Xmx512m"), true));
        }
        double seconds = Processes.median(endings.stream().map(Ending::cost).toList(), Cost::seconds);
        boolean named = endings.stream().allMatch(ending -> ending.text().contains(limit));
        return new Figure(
                "refusing " + what + ", in a heap of 512 MB",
                named ? time(seconds) : "the limit is not named",
                "under 3 s",
                named && seconds < 3);
    }

    /** With the collector and the heap of `chiral lsp`. */
    private List<String> editor(String file) {
        String classes = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(entry -> Path.of(entry).toAbsolutePath().toString())
                .collect(Collectors.joining(File.pathSeparator));
        return List.of(
                Processes.JAVA,
                "-XX:+UseSerialGC",
                "-XX:MaxRAMPercentage=75",
                "-cp",
                classes,
                EditorSession.class.getName(),
                file);
    }
}
