package org.chiral.cli.internal.commands;

import java.util.List;
import java.util.function.Supplier;
import org.chiral.Language;
import org.chiral.Report;
import org.chiral.Source;
import org.chiral.Verdict;
import org.chiral.cli.internal.console.Console;
import org.chiral.cli.internal.console.Exit;
import org.chiral.cli.internal.console.Failure;
import org.chiral.core.internal.print.Notation;
import org.chiral.internal.driver.Analysis;
import org.chiral.internal.driver.Configuration;
import org.chiral.internal.sysl.SyslFile;
import org.chiral.report.internal.derivation.ItemDerivation;
import org.chiral.report.internal.html.DerivationHtml;
import org.chiral.report.internal.latex.DerivationLatex;
import org.chiral.report.internal.markup.PlainText;
import org.chiral.report.internal.text.DerivationText;
import org.chiral.report.internal.text.DiagnosticPrinter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code chiral explain}. */
@Command(
        name = "explain",
        header = "Show the derivation that the checker makes of one item.",
        description = "The item follows the file: a definition, a judgement, or eval1 for the first eval.",
        footer = {
            "  chiral explain examples/paper/positive-fragment.sysl swap",
            "  chiral explain --embedding cbn --format html examples/tour.lam twice",
            "  chiral explain --format latex -e '1 + 2'"
        })
public final class ExplainCommand extends CheckingCommand {
    enum Format {
        TEXT,
        LATEX,
        HTML
    }

    @Option(names = "--format", paramLabel = "FORMAT", description = "text, latex or html.")
    private Format format = Format.TEXT;

    @Override
    public Exit run(Console console) {
        Configuration configuration = embeddings(console);
        String item = inputs.takeTrailingArgument().orElse("eval 1");
        return inputs.one(console, input -> {
            Source source = input.read();
            Notation notation = format == Format.TEXT ? style(console).notation() : Notation.PAPER;
            List<ItemDerivation> derivations;
            Supplier<Report> report;
            if (source.language() == Language.SYSL) {
                SyslFile file = SyslFile.of(source);
                derivations = ItemDerivation.of(file, item, notation);
                report = file::report;
            } else {
                Analysis analysis = input.under(configuration, console).analyse(source);
                derivations = ItemDerivation.of(analysis, item, notation);
                report = analysis::report;
            }
            if (derivations.isEmpty()) {
                return absent(item, report.get(), console);
            }
            switch (format) {
                case TEXT -> derivations.forEach(new DerivationText(style(console), console.out())::print);
                case LATEX -> DerivationLatex.write(derivations, console.out());
                case HTML -> DerivationHtml.write(new PlainText(source.name()), derivations, console.out());
            }
            return derivations.stream().allMatch(derivation -> derivation.verdict() == Verdict.OK)
                    ? Exit.OK
                    : Exit.REJECTED;
        });
    }

    /** The item may be one that does not parse, so the file's own faults are shown. */
    private Exit absent(String item, Report report, Console console) {
        if (report.diagnostics().isEmpty()) {
            throw new Failure(report.source().name() + " has no item `" + item + "`; `chiral compare` lists its items");
        }
        Report faults = new Report(report.source(), report.disciplines(), report.diagnostics(), List.of());
        DiagnosticPrinter.printAll(faults, style(console), console.err());
        console.complain(report.source().name() + " has no item `" + item + "` that parses");
        return Exit.of(faults).and(Exit.REJECTED);
    }
}
