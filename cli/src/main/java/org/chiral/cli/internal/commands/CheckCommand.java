package org.chiral.cli.internal.commands;

import java.io.IOException;
import org.chiral.Chiral;
import org.chiral.Report;
import org.chiral.cli.internal.Console;
import org.chiral.cli.internal.Exit;
import org.chiral.cli.internal.Subcommand;
import org.chiral.cli.internal.options.CheckerOptions;
import org.chiral.cli.internal.options.DisciplineOption;
import org.chiral.cli.internal.options.FormatOption;
import org.chiral.cli.internal.options.InputOptions;
import org.chiral.cli.internal.render.CheckText;
import org.chiral.cli.internal.render.JsonReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code chiral check}. */
@Command(
        name = "check",
        header = "Check programs, and say what is wrong with them.",
        description = "Without --embedding, a file is checked under its own `embedding`, or else under both.",
        footer = {
            "  chiral check examples/arithmetic.lam",
            "  chiral check --embedding cbn -e '\\(x : Int). x + 1'",
            "  chiral check --format json examples"
        })
public final class CheckCommand extends Subcommand {
    @Mixin
    private InputOptions inputs = new InputOptions();

    @Mixin
    private DisciplineOption discipline = new DisciplineOption();

    @Mixin
    private CheckerOptions checker = new CheckerOptions();

    @Mixin
    private FormatOption format = new FormatOption();

    @Override
    protected Exit run(Console console) throws IOException {
        Chiral chiral = checker.chiral(console);
        // A wrong call is answered before any output.
        discipline.discipline(chiral);
        inputs.all(console);
        if (format.isJson()) {
            try (JsonReport json = new JsonReport(console.out())) {
                return inputs.each(
                        console,
                        input -> {
                            Report report = discipline.check(chiral, input.read());
                            json.file(report);
                            return Exit.of(report);
                        },
                        json::refused);
            }
        }
        return inputs.each(console, input -> {
            Report report = discipline.check(chiral, input.read());
            CheckText.print(report, style(console), console.out());
            return Exit.of(report);
        });
    }
}
