package org.chiral.cli.internal.commands;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.chiral.Language;
import org.chiral.Report;
import org.chiral.Source;
import org.chiral.Verdict;
import org.chiral.cli.internal.console.Console;
import org.chiral.cli.internal.console.Exit;
import org.chiral.cli.internal.console.Failure;
import org.chiral.core.internal.print.Notation;
import org.chiral.embedding.Embedding;
import org.chiral.internal.driver.Analysis;
import org.chiral.internal.driver.Configuration;
import org.chiral.internal.driver.Pass;
import org.chiral.internal.equations.EmbeddingFile;
import org.chiral.internal.sysl.SyslFile;
import org.chiral.report.internal.derivation.ItemDerivation;
import org.chiral.report.internal.html.DerivationHtml;
import org.chiral.report.internal.html.ProofHtml;
import org.chiral.report.internal.latex.DerivationLatex;
import org.chiral.report.internal.latex.ProofLatex;
import org.chiral.report.internal.markup.PlainText;
import org.chiral.report.internal.rules.ItemProof;
import org.chiral.report.internal.text.DerivationText;
import org.chiral.report.internal.text.DiagnosticPrinter;
import org.chiral.report.internal.text.ProofText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code chiral explain}. */
@Command(
        name = "explain",
        header = "Show the derivation that the checker makes of one item.",
        description = "The item follows the file: a definition, a judgement, or eval1 for the first eval.",
        footer = {
            "  chiral explain examples/paper/positive-fragment.sysl swap",
            "  chiral explain --surface examples/tour.lam twice",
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

    @Option(names = "--surface", description = "Use the embedding's own typing rules: one step for each term.")
    private boolean surface;

    @Override
    public Exit run(Console console) {
        Configuration configuration = embeddings(console);
        String item = inputs.takeTrailingArgument().orElse("eval 1");
        return inputs.one(console, input -> {
            Source source = input.read();
            if (source.language() == Language.SYSL) {
                if (surface) {
                    throw new Failure(source.name() + " is a core program, so it has no surface derivation");
                }
                SyslFile file = SyslFile.of(source);
                return core(ItemDerivation.of(file, item, notation(console)), source, console)
                        .orElseGet(() -> absent(item, file.report(), console));
            }
            Analysis analysis = input.under(configuration, console).analyse(source);
            return (surface
                            ? surface(analysis, item, console)
                            : core(ItemDerivation.of(analysis, item, notation(console)), source, console))
                    .orElseGet(() -> absent(item, analysis.report(), console));
        });
    }

    private Notation notation(Console console) {
        return format == Format.TEXT ? style(console).notation() : Notation.PAPER;
    }

    private Optional<Exit> core(List<ItemDerivation> derivations, Source source, Console console) {
        if (derivations.isEmpty()) {
            return Optional.empty();
        }
        switch (format) {
            case TEXT -> derivations.forEach(new DerivationText(style(console), console.out())::print);
            case LATEX -> DerivationLatex.write(derivations, console.out());
            case HTML -> DerivationHtml.write(new PlainText(source.name()), derivations, console.out());
        }
        return exit(derivations.stream().map(ItemDerivation::verdict));
    }

    private Optional<Exit> surface(Analysis analysis, String item, Console console) {
        for (Pass pass : analysis.passes()) {
            if (pass.discipline() instanceof Embedding embedding && !EmbeddingFile.isEquations(embedding)) {
                throw new Failure("`" + embedding.name() + "` is a plug-in, and only equations give typing rules;"
                        + " choose another --embedding, or leave out --surface");
            }
        }
        List<ItemProof> proofs = ItemProof.of(analysis, item);
        if (proofs.isEmpty()) {
            return Optional.empty();
        }
        PlainText title = new PlainText(analysis.document().source().name());
        switch (format) {
            case TEXT -> proofs.forEach(new ProofText(style(console), console.out())::print);
            case LATEX -> ProofLatex.write(proofs, console.out());
            case HTML -> ProofHtml.write(title, proofs, console.out());
        }
        return exit(proofs.stream().map(ItemProof::verdict));
    }

    private static Optional<Exit> exit(Stream<Verdict> verdicts) {
        return Optional.of(verdicts.allMatch(Verdict.OK::equals) ? Exit.OK : Exit.REJECTED);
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
