package org.chiral.cli.internal.commands;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import org.chiral.Chiral;
import org.chiral.Language;
import org.chiral.Source;
import org.chiral.Translated;
import org.chiral.cli.internal.Console;
import org.chiral.cli.internal.Exit;
import org.chiral.cli.internal.Failure;
import org.chiral.cli.internal.render.DiagnosticPrinter;
import org.chiral.embedding.Embedding;
import org.chiral.internal.sysl.Xmi;
import picocli.CommandLine.Command;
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

    @Override
    protected Exit run(Console console) {
        if (format == Format.ECORE) {
            try {
                Xmi.writeMetamodel(console.bytes());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            return Exit.OK;
        }
        Chiral chiral = checker.chiral(console);
        Optional<String> name = discipline.embedding(chiral).map(Embedding::name);
        return inputs.one(console, input -> {
            Source source = input.read();
            if (source.language() == Language.SYSL) {
                throw new Failure(
                        input.name() + " is a core program already; only .lam and .llam files are translated");
            }
            Translated translated =
                    translate(chiral, source, name, style(console).ascii());
            if (format == Format.XMI) {
                Xmi.write(translated.core().text(), console.bytes());
            } else {
                console.out().print(translated.core().text());
            }
            DiagnosticPrinter.printAll(translated.report(), style(console), console.err());
            return Exit.of(translated.report());
        });
    }

    private static Translated translate(Chiral chiral, Source source, Optional<String> name, boolean ascii) {
        try {
            return name.isPresent() ? chiral.translate(source, name.get(), ascii) : chiral.translate(source, ascii);
        } catch (IllegalArgumentException e) {
            throw new Failure(String.valueOf(e.getMessage()));
        }
    }
}
