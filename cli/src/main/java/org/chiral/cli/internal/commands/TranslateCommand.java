package org.chiral.cli.internal.commands;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import org.chiral.Language;
import org.chiral.Report;
import org.chiral.Source;
import org.chiral.cli.internal.console.Console;
import org.chiral.cli.internal.console.Exit;
import org.chiral.cli.internal.console.Failure;
import org.chiral.cli.internal.options.ShapesOption;
import org.chiral.core.internal.print.Shapes;
import org.chiral.internal.driver.Analysis;
import org.chiral.internal.driver.Configuration;
import org.chiral.internal.export.OutputLimits;
import org.chiral.internal.export.SyslWriter;
import org.chiral.internal.export.Xmi;
import org.chiral.report.internal.text.DiagnosticPrinter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code chiral translate}. */
@Command(
        name = "translate",
        header = "Print the core program, as a .sysl file.",
        description = "Without --embedding, a file is translated under its own `embedding`, or else under both."
                + " A rejected item is reported, and its translation is put in a comment.",
        footer = {
            "  chiral translate --embedding cbn -e '\\(x : Int). x'",
            "  chiral translate --embedding cbv --ascii examples/combinators.lam",
            "  chiral translate --format xmi examples/combinators.lam"
        })
public final class TranslateCommand extends CheckingCommand {
    enum Format {
        TEXT,
        XMI,
        ECORE
    }

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "text; xmi, the EMF model; or ecore, its metamodel, which takes no file.")
    private Format format = Format.TEXT;

    @Mixin
    private ShapesOption shapes = new ShapesOption();

    @Override
    public Exit run(Console console) {
        if (format == Format.ECORE) {
            try {
                Xmi.writeMetamodel(console.bytes());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            return Exit.OK;
        }
        Configuration configuration = embeddings(console);
        return inputs.one(console, input -> {
            Source source = input.read();
            if (source.language() == Language.SYSL) {
                throw new Failure(
                        input.name() + " is a core program already; only .lam and .llam files are translated");
            }
            Analysis analysis = input.under(configuration, console).analyse(source);
            if (format == Format.XMI) {
                Xmi xmi = new Xmi(console.out()::print);
                // A model is for tools, which then have one case for each rule of the core.
                translate(analysis, console, Shapes.FLAT, xmi::add);
                xmi.finish();
            } else {
                OutputLimits limits = new OutputLimits();
                translate(analysis, console, shapes.shapes(), piece -> {
                    console.out().print(piece);
                    limits.add(piece);
                });
                limits.limit()
                        .ifPresent(limit -> console.complain(
                                "the translation is whole, but `check` cannot read it: it is past the limit of "
                                        + limit));
            }
            Report report = analysis.report();
            console.out().flush();
            DiagnosticPrinter.printAll(report, style(console), console.err());
            return Exit.of(report);
        });
    }

    private void translate(Analysis analysis, Console console, Shapes printed, Consumer<String> pieces) {
        try {
            SyslWriter.translation(analysis, style(console).notation(), printed, pieces);
        } catch (IllegalArgumentException e) {
            throw new Failure(String.valueOf(e.getMessage()));
        }
    }
}
