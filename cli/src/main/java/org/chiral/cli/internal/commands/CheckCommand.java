package org.chiral.cli.internal.commands;

import java.io.IOException;
import org.chiral.Chiral;
import org.chiral.Report;
import org.chiral.cli.internal.console.Console;
import org.chiral.cli.internal.console.Exit;
import org.chiral.cli.internal.options.FormatOption;
import org.chiral.cli.internal.options.Watcher;
import org.chiral.report.internal.json.JsonReport;
import org.chiral.report.internal.text.CheckText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code chiral check}. */
@Command(
        name = "check",
        header = "Check programs, and say what is wrong with them.",
        description = "Without --embedding, a file is checked under its own `embedding`, or else under both.",
        footer = {
            "  chiral check examples/arithmetic.lam",
            "  chiral check --embedding cbn -e '\\(x : Int). x + 1'",
            "  chiral check --format json examples",
            "  chiral check --watch --quiet homework.lam"
        })
public final class CheckCommand extends CheckingCommand {
    private static final String CLEAR_SCREEN = "\u001B[H\u001B[2J";

    @Mixin
    private FormatOption format = new FormatOption();

    @Option(
            names = {"-q", "--quiet"},
            description = "Leave out the types of the items that are accepted.")
    private boolean quiet;

    @Option(names = "--watch", description = "Check again whenever a file changes.")
    private boolean watch;

    @Override
    public Exit run(Console console) throws IOException {
        Chiral chiral = checker.chiral(console);
        // A wrong call is answered before any output.
        discipline.discipline(chiral);
        inputs.requireAny();
        return watch ? watch(console, chiral) : check(console, chiral);
    }

    private Exit watch(Console console, Chiral chiral) throws IOException {
        Watcher watcher = new Watcher(console, inputs);
        Exit exit;
        do {
            if (!format.isJson() && console.isTerminal() && style(console).color()) {
                console.out().print(CLEAR_SCREEN);
            }
            exit = check(console, chiral);
            console.complain("watching for changes; Ctrl-C stops");
        } while (watcher.awaitChange());
        return exit;
    }

    private Exit check(Console console, Chiral chiral) throws IOException {
        if (format.isJson()) {
            try (JsonReport json = new JsonReport(console.out())) {
                return inputs.each(
                        console,
                        input -> {
                            Report report = discipline.check(chiral, input.read());
                            json.check(report);
                            return Exit.of(report);
                        },
                        json::refused);
            }
        }
        return inputs.each(console, input -> {
            Report report = discipline.check(chiral, input.read());
            CheckText.print(report, !quiet, style(console), console.out());
            return Exit.of(report);
        });
    }
}
