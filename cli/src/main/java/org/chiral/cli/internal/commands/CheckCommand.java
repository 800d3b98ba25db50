package org.chiral.cli.internal.commands;

import java.io.IOException;
import org.chiral.Report;
import org.chiral.cli.internal.console.Console;
import org.chiral.cli.internal.console.Exit;
import org.chiral.cli.internal.console.Failure;
import org.chiral.cli.internal.options.FormatOption;
import org.chiral.cli.internal.options.Watcher;
import org.chiral.internal.driver.Configuration;
import org.chiral.report.internal.json.JsonReport;
import org.chiral.report.internal.text.CheckText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code chiral check}. */
@Command(
        name = "check",
        header = "Check programs or equations, and say what is wrong with them.",
        description = "Without --embedding, a file is checked under its own `embedding`, or else under both.",
        footer = {
            "  chiral check examples/arithmetic.lam",
            "  chiral check --embedding cbn -e '\\(x : Int). x + 1'",
            "  chiral check examples/embeddings/rtl.emb",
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
        // A wrong call is answered before any output.
        Configuration configuration = disciplines(console);
        inputs.admitEquations();
        inputs.requireAny();
        return watch ? watch(console) : check(console, configuration);
    }

    private Exit watch(Console console) throws IOException {
        Watcher watcher = new Watcher(console, inputs, discipline.files(console));
        Exit exit;
        do {
            if (!format.isJson() && console.isTerminal() && style(console).color()) {
                console.out().print(CLEAR_SCREEN);
            }
            try {
                exit = check(console, disciplines(console));
            } catch (Failure mendable) {
                console.complain(mendable.getMessage());
                exit = Exit.FAILED;
            }
            console.complain("watching for changes; Ctrl-C stops");
        } while (watcher.awaitChange());
        return exit;
    }

    private Exit check(Console console, Configuration configuration) throws IOException {
        if (format.isJson()) {
            try (JsonReport json = new JsonReport(console.out())) {
                return inputs.each(
                        console,
                        input -> {
                            Report report = input.under(configuration, console).check(input.read());
                            json.check(report);
                            return Exit.of(report);
                        },
                        json::refused);
            }
        }
        return inputs.each(console, input -> {
            Report report = input.under(configuration, console).check(input.read());
            CheckText.print(report, !quiet, style(console), console.out());
            return Exit.of(report);
        });
    }
}
