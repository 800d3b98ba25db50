package org.chiral.cli.internal.commands;

import java.io.IOException;
import java.util.List;
import org.chiral.cli.internal.console.Console;
import org.chiral.cli.internal.console.Exit;
import org.chiral.cli.internal.console.Failure;
import org.chiral.cli.internal.options.FormatOption;
import org.chiral.cli.internal.options.InputOptions;
import org.chiral.cli.internal.options.ShapesOption;
import org.chiral.internal.driver.Configuration;
import org.chiral.report.internal.json.JsonReport;
import org.chiral.report.internal.text.DiagnosticPrinter;
import org.chiral.report.internal.text.RunText;
import org.chiral.semantics.internal.run.Allowance;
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
            description = "The most steps that one eval may take; " + Runner.FUEL + " by default.")
    private long fuel = Runner.FUEL;

    @Option(
            names = "--memory",
            paramLabel = "MB",
            description = "The most that one eval may hold; " + Allowance.MEGABYTES + " by default.")
    private long megabytes = Allowance.MEGABYTES;

    @Option(names = "--trace", description = "Show each step as a core command, with its rule.")
    private boolean trace;

    @Mixin
    private ShapesOption shapes = new ShapesOption();

    @Override
    public Exit run(Console console) throws IOException {
        Configuration configuration = embeddings(console);
        inputs.requireAny();
        if (fuel < 0 || (trace && format.isJson())) {
            throw new Failure(fuel < 0 ? "--fuel cannot be negative" : "--trace has no JSON form");
        }
        if (megabytes < 1) {
            throw new Failure("--memory must be at least 1");
        }
        Allowance allowance = new Allowance(
                fuel,
                megabytes,
                console.isTerminal() ? new ProgressLine(console, fuel, System::nanoTime) : Allowance.Progress.NONE);
        if (!format.isJson()) {
            return inputs.each(console, input -> {
                FileRun file = FileRun.of(input.read(), input.under(configuration, console)::analyse, allowance);
                DiagnosticPrinter.printAll(file.report(), style(console), console.out());
                return exit(
                        file, new RunText(style(console), console.out(), trace ? shapes.shapes() : null).print(file));
            });
        }
        try (JsonReport json = new JsonReport(console.out())) {
            InputOptions.Job job = input -> {
                FileRun file = FileRun.of(input.read(), input.under(configuration, console)::analyse, allowance);
                return exit(file, json.run(file));
            };
            return inputs.each(console, job, json::refused);
        }
    }

    /** Running out of fuel is an answer about the program; too large an integer or heap is a limit. */
    private static Exit exit(FileRun file, List<Execution.Ending> endings) {
        return endings.contains(Execution.Ending.LIMIT) ? Exit.FAILED : Exit.of(file.report());
    }
}
