package org.chiral.cli.internal.commands;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.chiral.Chiral;
import org.chiral.cli.internal.Console;
import org.chiral.cli.internal.Exit;
import org.chiral.cli.internal.Failure;
import org.chiral.cli.internal.options.FormatOption;
import org.chiral.embedding.Embedding;
import org.chiral.report.internal.json.JsonReport;
import org.chiral.report.internal.text.DiagnosticPrinter;
import org.chiral.report.internal.text.RunText;
import org.chiral.semantics.internal.run.Execution;
import org.chiral.semantics.internal.run.FileRun;
import org.chiral.semantics.internal.run.Runner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code chiral run}. */
@Command(
        name = "run",
        header = "Run each eval on the core machine.",
        description =
                "Without --embedding, a file runs under its own `embedding`, or else under both. In a .sysl file, each command runs.",
        footer = {
            "  chiral run examples/arithmetic.lam",
            "  chiral run --trace --embedding cbv -e '1 + 2'",
            "  chiral run --fuel 1000 examples/polymorphism/only-by-name.lam"
        })
public final class RunCommand extends CheckingCommand {

    @Mixin
    private FormatOption format = new FormatOption();

    @Option(
            names = "--fuel",
            paramLabel = "N",
            description = "The most steps that one eval may take; 5000000 by default.")
    private long fuel = Runner.FUEL;

    @Option(names = "--trace", description = "Show each step as a core command, with its rule.")
    private boolean trace;

    @Override
    protected Exit run(Console console) throws IOException {
        Chiral chiral = checker.chiral(console);
        Optional<Embedding> embedding = discipline.embedding(chiral);
        inputs.requireAny();
        if (fuel < 0 || (trace && format.isJson())) {
            throw new Failure(fuel < 0 ? "--fuel cannot be negative" : "--trace has no JSON form");
        }
        if (!format.isJson()) {
            return inputs.each(console, input -> {
                FileRun file = FileRun.of(chiral, input.read(), embedding, fuel);
                DiagnosticPrinter.printAll(file.report(), style(console), console.out());
                return exit(file, new RunText(style(console), console.out(), trace).print(file));
            });
        }
        try (JsonReport json = new JsonReport(console.out())) {
            return inputs.each(
                    console, input -> json(FileRun.of(chiral, input.read(), embedding, fuel), json), json::refused);
        }
    }

    private static Exit json(FileRun file, JsonReport json) throws IOException {
        Deque<FileRun.Job> jobs = new ArrayDeque<>(file.jobs());
        List<Execution> executions = new ArrayList<>();
        json.file(file.report(), (result, out) -> {
            FileRun.Job next = jobs.peek();
            if (next != null
                    && next.item().equals(result.item())
                    && next.discipline().name().equals(result.discipline())) {
                Execution execution = jobs.pop().run().apply(Runner.Tracer.NONE);
                executions.add(execution);
                write(execution, out);
            }
        });
        return exit(file, executions);
    }

    private static void write(Execution execution, JsonWriter out) throws IOException {
        out.name("outcome").value(execution.ending().id());
        out.name("value").value(execution.value().orElse(null));
        out.name("printed").beginArray();
        for (BigInteger number : execution.printed()) {
            out.value(number.toString());
        }
        out.endArray().name("steps").value(execution.steps());
    }

    /** Running out of fuel is an answer about the program; an integer past the limit is a limit. */
    private static Exit exit(FileRun file, List<Execution> executions) {
        boolean limit = executions.stream().anyMatch(execution -> execution.ending() == Execution.Ending.LIMIT);
        return limit ? Exit.FAILED : Exit.of(file.report());
    }
}
