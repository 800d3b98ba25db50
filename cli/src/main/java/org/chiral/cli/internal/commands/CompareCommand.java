package org.chiral.cli.internal.commands;

import java.io.IOException;
import java.util.List;
import org.chiral.Code;
import org.chiral.Language;
import org.chiral.Report;
import org.chiral.Source;
import org.chiral.cli.internal.console.Console;
import org.chiral.cli.internal.console.Exit;
import org.chiral.cli.internal.console.Failure;
import org.chiral.cli.internal.options.NamedItems;
import org.chiral.internal.driver.Analysis;
import org.chiral.internal.driver.Configuration;
import org.chiral.internal.driver.Disciplines;
import org.chiral.internal.driver.Driver;
import org.chiral.report.internal.html.ComparisonHtml;
import org.chiral.report.internal.html.LinkedTranslations;
import org.chiral.report.internal.json.JsonReport;
import org.chiral.report.internal.text.CompareText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code chiral compare}. */
@Command(
        name = "compare",
        header = "Set every discipline side by side, and say where and why they differ.",
        description =
                "Items that are named after the file are shown with their source: ~ marks a site that has its type, ^ a fault or a missing type, - the other party.",
        footer = {
            "  chiral compare examples/tour.lam",
            "  chiral compare examples/tour.lam identity",
            "  chiral compare -e '\\f x. f (f x)'",
            "  chiral compare --embedding cbn --embedding examples/embeddings/thunks.emb examples/tour.lam",
            "  chiral compare --infer --all examples/combinators.lam"
        })
public final class CompareCommand extends CheckingCommand {
    private enum Format {
        TEXT,
        JSON,
        HTML
    }

    @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default), json or html.")
    private Format format = Format.TEXT;

    @Option(names = "--all", description = "Show the source of every item, with every site.")
    private boolean all;

    private NamedItems items = new NamedItems(List.of());
    private boolean printedAny;

    @Override
    public Exit run(Console console) throws IOException {
        Configuration configuration = disciplines(console);
        items = inputs.takeItems(console);
        return switch (format) {
            case TEXT -> text(console, configuration);
            case JSON -> json(console, configuration);
            case HTML -> html(console, configuration);
        };
    }

    private Exit html(Console console, Configuration configuration) {
        return inputs.one(console, input -> {
            Source source = input.read();
            if (source.language() == Language.SYSL) {
                throw new Failure(input.name() + " is a core program, and has no translations to compare");
            }
            Disciplines known = input.under(configuration, console).disciplines();
            Analysis analysis = Driver.analyse(source, known::comparedFor, configuration.settings());
            Report report = items.in(analysis.report());
            ComparisonHtml.write(new LinkedTranslations(analysis, items::includes), console.out());
            return exit(report);
        });
    }

    private Exit text(Console console, Configuration configuration) {
        return inputs.each(console, input -> {
            Report report = items.in(input.under(configuration, console).compare(input.read()));
            if (printedAny) {
                console.out().println();
            }
            printedAny = true;
            new CompareText(configuration.settings(), detail(), style(console), console.out()).print(report);
            return exit(report);
        });
    }

    private CompareText.Detail detail() {
        if (all) {
            return CompareText.Detail.EVERY_SITE;
        }
        return items.names().isEmpty() ? CompareText.Detail.SENTENCES : CompareText.Detail.MARKS;
    }

    private Exit json(Console console, Configuration configuration) throws IOException {
        inputs.requireAny();
        try (JsonReport json = new JsonReport(console.out())) {
            return inputs.each(
                    console,
                    input -> {
                        Report report =
                                items.in(input.under(configuration, console).compare(input.read()));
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
