package org.chiral.cli.internal.commands;

import org.chiral.Annotated;
import org.chiral.Language;
import org.chiral.Source;
import org.chiral.cli.internal.console.Console;
import org.chiral.cli.internal.console.Exit;
import org.chiral.cli.internal.console.Failure;
import org.chiral.cli.internal.options.Input;
import org.chiral.cli.internal.options.InputOptions;
import org.chiral.internal.driver.Configuration;
import org.chiral.internal.read.SourceFile;
import org.chiral.report.internal.text.DiagnosticPrinter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code chiral annotate}. */
@Command(
        name = "annotate",
        header = "Write in the annotations that an embedding lacks.",
        description = "Without --embedding, a file is annotated for its own `embedding`, or else for both."
                + " An item that has no type is reported, and left as it is.",
        footer = {
            "  chiral annotate --embedding cbn -e '\\x. x + 1'",
            "  chiral annotate examples/inference.lam",
            "  chiral annotate --write mine.lam"
        })
public final class AnnotateCommand extends CheckingCommand {

    @Option(names = "--write", description = "Save each file, and print nothing.")
    private boolean write;

    @Override
    public Exit run(Console console) {
        Configuration configuration = disciplines(console);
        boolean alone = inputs.all(console).size() == 1;
        InputOptions.Job job = input -> {
            SourceFile file = write ? input.file() : null;
            Source source = file == null
                    ? input.read()
                    : new Source(
                            input.name(),
                            file.source().language(),
                            file.source().text());
            if (source.language() == Language.SYSL) {
                if (alone) {
                    throw new Failure(input.name() + " is a core program; only .lam and .llam files can be annotated");
                }
                return Exit.OK;
            }
            Annotated annotated = input.under(configuration, console).annotate(source);
            Exit exit = Exit.of(annotated.report());
            String text = annotated.source().text();
            if (exit != Exit.FAILED && file != null) {
                file.write(text);
            } else if (exit != Exit.FAILED) {
                console.out().print(input instanceof Input.Inline ? text + "\n" : text);
            }
            DiagnosticPrinter.printAll(annotated.report(), style(console), console.err());
            return exit;
        };
        return write ? inputs.each(console, job) : inputs.one(console, job);
    }
}
