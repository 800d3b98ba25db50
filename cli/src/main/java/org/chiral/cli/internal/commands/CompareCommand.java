package org.chiral.cli.internal.commands;

import java.io.IOException;
import java.util.List;
import org.chiral.Chiral;
import org.chiral.Code;
import org.chiral.Language;
import org.chiral.Report;
import org.chiral.Source;
import org.chiral.cli.internal.console.Console;
import org.chiral.cli.internal.console.Exit;
import org.chiral.cli.internal.console.Failure;
import org.chiral.cli.internal.options.CheckerOptions;
import org.chiral.embedding.Embedding;
import org.chiral.internal.driver.Analysis;
import org.chiral.internal.driver.Disciplines;
import org.chiral.internal.driver.Driver;
import org.chiral.internal.driver.Settings;
import org.chiral.report.internal.html.ComparisonHtml;
import org.chiral.report.internal.json.JsonReport;
import org.chiral.report.internal.text.CompareText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code chiral compare}. */
@Command(
        name = "compare",
        header = "Set every discipline side by side, and say where and why they differ.",
        description =
                "In the source, ~ marks a site that has its type, ^ a fault or a missing type, - the other party.",
        footer = {
            "  chiral compare examples/tour.lam",
            "  chiral compare -e '\\f x. f (f x)'",
            "  chiral compare --infer --all examples/combinators.lam"
        })
public final class CompareCommand extends ReadingCommand {
    private enum Format {
        TEXT,
        JSON,
        HTML
    }

    @Mixin
    private CheckerOptions checker = new CheckerOptions();

    @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default), json or html.")
    private Format format = Format.TEXT;

    @Option(names = "--all", description = "Show the sites of every item, also where all agree.")
    private boolean all;

    private boolean printedAny;

    @Override
    public Exit run(Console console) throws IOException {
        Chiral chiral = checker.chiral(console);
        return switch (format) {
            case TEXT -> text(console, chiral);
            case JSON -> json(console, chiral);
            case HTML -> html(console, chiral);
        };
    }

    private Exit html(Console console, Chiral chiral) {
        return inputs.one(console, input -> {
            Source source = input.read();
            if (source.language() == Language.SYSL) {
                throw new Failure(input.name() + " is a core program, and has no translations to compare");
            }
            List<Embedding> embeddings = Disciplines.of(chiral.disciplines()).embeddings();
            Analysis analysis =
                    Driver.analyse(source, document -> embeddings, new Settings(chiral.target(), chiral.infers()));
            ComparisonHtml.write(analysis, console.out());
            return exit(analysis.report());
        });
    }

    private Exit text(Console console, Chiral chiral) {
        return inputs.each(console, input -> {
            Report report = chiral.compare(input.read());
            if (printedAny) {
                console.out().println();
            }
            printedAny = true;
            new CompareText(chiral, all, style(console), console.out()).print(report);
            return exit(report);
        });
    }

    private Exit json(Console console, Chiral chiral) throws IOException {
        inputs.requireAny();
        try (JsonReport json = new JsonReport(console.out())) {
            return inputs.each(
                    console,
                    input -> {
                        Report report = chiral.compare(input.read());
                        json.compare(report);
                        return exit(report);
                    },
                    json::refused);
        }
    }

    /** A verdict is what was asked for, so only a file that does not parse counts as rejected. */
    private static Exit exit(Report report) {
        if (Exit.of(report) == Exit.FAILED) {
            return Exit.FAILED;
        }
        return report.diagnostics().stream().anyMatch(fault -> fault.code() == Code.SYNTAX) ? Exit.REJECTED : Exit.OK;
    }
}
