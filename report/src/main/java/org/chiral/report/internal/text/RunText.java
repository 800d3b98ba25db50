package org.chiral.report.internal.text;

import java.io.PrintWriter;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chiral.core.Judgement;
import org.chiral.core.internal.print.CorePrinter;
import org.chiral.core.internal.print.Shapes;
import org.chiral.semantics.internal.run.Execution;
import org.chiral.semantics.internal.run.FileRun;
import org.chiral.semantics.internal.run.Runner;
import org.jspecify.annotations.Nullable;

/** Runs a file's items, and prints for each a table with a column for each embedding. */
public final class RunText {
    private static final int TRACED_NODES = 5_000;
    private static final int TRACED_STEPS = 10_000;
    private static final int PATIENCE = 100;
    private static final int PRINTED = 1_000;

    private final TextStyle style;
    private final PrintWriter out;

    /** How a trace prints its commands; null if there is to be none. */
    private final @Nullable Shapes trace;

    public RunText(TextStyle style, PrintWriter out, @Nullable Shapes trace) {
        this.style = style;
        this.out = out;
        this.trace = trace;
    }

    public List<Execution.Ending> print(FileRun file) {
        List<Execution.Ending> all = new ArrayList<>();
        int columns = file.report().disciplines().size();
        for (int i = 0; i < file.jobs().size(); i += columns) {
            List<FileRun.Job> jobs =
                    file.jobs().subList(i, Math.min(i + columns, file.jobs().size()));
            String text = jobs.get(0).text().replaceAll("\\s+", " ");
            out.println((i == 0 ? "" : "\n")
                    + style.text(jobs.get(0).item() + (text.isEmpty() ? "" : ": " + Cells.cut(text, 88, "…"))));
            out.flush();
            List<Execution> executions =
                    jobs.stream().map(job -> job.run().apply(tracer(job))).toList();
            table(jobs, executions);
            executions.forEach(execution -> all.add(execution.ending()));
            out.flush();
        }
        if (file.jobs().isEmpty()) {
            out.println(style.text(file.report().source().name()) + ": nothing to run");
        }
        return all;
    }

    private void table(List<FileRun.Job> jobs, List<Execution> executions) {
        List<List<String>> columns = new ArrayList<>(List.of(List.of("", "value", "printed", "steps")));
        for (int i = 0; i < jobs.size(); i++) {
            Execution execution = executions.get(i);
            String printed = execution.printed().stream()
                    .limit(PRINTED)
                    .map(BigInteger::toString)
                    .collect(Collectors.joining(" "));
            columns.add(Stream.of(
                            jobs.get(i).discipline().title(),
                            execution.summary(),
                            printed + (execution.printed().size() > PRINTED ? " …" : ""),
                            String.format(Locale.ROOT, "%,d", execution.steps()))
                    .map(style::text)
                    .toList());
        }
        boolean silent =
                executions.stream().allMatch(execution -> execution.printed().isEmpty());
        for (int row : silent ? List.of(0, 1, 3) : List.of(0, 1, 2, 3)) {
            StringBuilder line = new StringBuilder("  ");
            for (List<String> column : columns) {
                int width =
                        Math.min(column.stream().mapToInt(Cells::width).max().orElse(0), TextStyle.WIDTH * 2 / 3);
                line.append(Cells.padRight(column.get(row), width)).append("   ");
            }
            out.println(line.toString().stripTrailing());
        }
    }

    private Runner.Tracer tracer(FileRun.Job job) {
        if (trace == null) {
            return Runner.Tracer.NONE;
        }
        out.println("  " + style.text(job.discipline().title()));
        AtomicLong count = new AtomicLong();
        AtomicLong tooLarge = new AtomicLong();
        return Runner.Tracer.first(TRACED_STEPS + 1, (rule, command) -> {
            if (count.incrementAndGet() <= TRACED_STEPS) {
                // Finding that a command is too large is costly, so after a long run of them only some are tried.
                boolean tried = tooLarge.get() < PATIENCE || count.get() % PATIENCE == 0;
                Optional<Judgement.Run> shown = tried ? command.apply(TRACED_NODES) : Optional.empty();
                tooLarge.set(shown.isPresent() ? 0 : tooLarge.get() + 1);
                String text = shown.map(state -> new CorePrinter(style.notation(), trace)
                                .node(state.subject(), Integer.MAX_VALUE, 400)
                                .text())
                        .orElse("(too large to show)");
                out.println(Cells.padLeft(count.toString(), 7) + "  "
                        + Cells.padRight(style.notation().spell(rule), style.ascii() ? 11 : 5) + " "
                        + style.text(text));
            } else {
                out.println("    (later steps are not shown)");
            }
        });
    }
}
