package org.chiral.cli.internal.commands;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.chiral.Language;
import org.chiral.Report;
import org.chiral.Source;
import org.chiral.Target;
import org.chiral.cli.internal.console.Console;
import org.chiral.cli.internal.console.Exit;
import org.chiral.cli.internal.console.Failure;
import org.chiral.embedding.Embedding;
import org.chiral.internal.driver.Configuration;
import org.chiral.internal.driver.Disciplines;
import org.chiral.report.internal.text.DiagnosticPrinter;
import org.chiral.report.internal.text.VerifyText;
import org.chiral.semantics.Counterexample;
import org.chiral.semantics.internal.census.PureTerms;
import org.chiral.semantics.internal.verify.Verifier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code chiral verify}. */
@Command(
        name = "verify",
        header = "Test embeddings against a reference typechecker and direct interpreters.",
        description = "With no file, it tries every small closed term, and random programs, well typed and damaged.",
        footer = {
            "  chiral verify",
            "  chiral verify examples/polymorphism",
            "  chiral verify examples/embeddings/rtl.emb",
            "  chiral verify --embedding cbn --count 500 --seed 7"
        })
public final class VerifyCommand extends CheckingCommand {
    private static final int PROGRESS_EVERY = 500;

    @Option(names = "--count", paramLabel = "N", description = "How many random programs to try; 2000 by default.")
    private int count = Verifier.COUNT;

    @Option(
            names = "--size",
            paramLabel = "N",
            description = "The size up to which every closed term is tried; 5 by default.")
    private int size = Verifier.SIZE;

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "The seed of the first random program; the others count up from it.")
    private long seed = 1;

    /** Those that have been introduced, by name. */
    private final Map<String, Embedding> met = new LinkedHashMap<>();

    @Override
    public Exit run(Console console) {
        discipline.add(inputs.takeEquations());
        Configuration configuration = embeddings(console);
        if (count < 0 || size < 0 || size > PureTerms.LARGEST) {
            throw new Failure("--count cannot be negative, and --size runs from 0 to " + PureTerms.LARGEST);
        }
        List<Embedding> embeddings = configuration.disciplines().chosen().isEmpty()
                ? configuration.disciplines().embeddings()
                : Disciplines.embeddingsIn(configuration.disciplines().chosen());
        Verifier verifier = new Verifier(
                embeddings,
                configuration.settings().target() == Target.LNL ? List.of(Target.LNL) : List.of(Target.values()));
        for (Embedding embedding : embeddings) {
            if (verifier.sections().stream().noneMatch(verifier.covered(embedding)::covers)) {
                throw new Failure("`" + embedding.name() + "` has no equations for System LNL");
            }
        }
        introduce(console, verifier, embeddings);
        Exit exit = inputs.isEmpty()
                ? report(console, generated(console, verifier))
                : inputs.each(
                        console,
                        input ->
                                file(console, input.under(configuration, console), verifier, embeddings, input.read()));
        new VerifyText(style(console), console.out()).summarise(verifier, List.copyOf(met.values()), exit == Exit.OK);
        return exit;
    }

    private void introduce(Console console, Verifier verifier, List<Embedding> embeddings) {
        for (Embedding embedding : embeddings) {
            if (met.putIfAbsent(embedding.name(), embedding) == null) {
                new VerifyText(style(console), console.out()).introduce(verifier, embedding);
            }
        }
    }

    private Exit file(
            Console console,
            Configuration configuration,
            Verifier verifier,
            List<Embedding> embeddings,
            Source source) {
        if (source.language() == Language.SYSL) {
            console.complain(source.name() + " is a core program, and is left out");
            return Exit.OK;
        }
        Report report = configuration.check(source);
        if (!report.diagnostics().isEmpty()) {
            DiagnosticPrinter.printAll(report, style(console), console.out());
            return Exit.of(report);
        }
        // The program may name an embedding that lies beside it.
        List<Embedding> under = Stream.concat(
                        embeddings.stream(), Disciplines.embeddingsIn(report.disciplines()).stream())
                .distinct()
                .toList();
        introduce(console, verifier, under);
        return report(
                console,
                verifier.file(
                        configuration.settings().infer()
                                ? configuration.annotate(source).source()
                                : source,
                        under));
    }

    private Optional<Counterexample> generated(Console console, Verifier verifier) {
        Optional<Counterexample> failure = Optional.empty();
        for (int n = 1; n <= size && failure.isEmpty(); n++) {
            console.complain("closed terms of size " + n);
            failure = verifier.closedTerms(n);
        }
        for (int i = 0; i < count && failure.isEmpty(); i++) {
            if (i % PROGRESS_EVERY == 0) {
                console.complain("random programs: " + i + " of " + count);
            }
            failure = verifier.random(seed + i);
        }
        return failure;
    }

    private Exit report(Console console, Optional<Counterexample> failure) {
        failure.ifPresent(new VerifyText(style(console), console.out())::print);
        return failure.isEmpty() ? Exit.OK : Exit.REJECTED;
    }
}
