package org.chiral.cli.internal.commands;

import java.io.IOException;
import org.chiral.Source;
import org.chiral.UnreadableSourceException;
import org.chiral.cli.internal.console.Console;
import org.chiral.cli.internal.console.Exit;
import org.chiral.cli.internal.console.Failure;
import org.chiral.cli.internal.options.Input;
import org.chiral.embedding.Need;
import org.chiral.ide.internal.text.Formatted;
import org.chiral.internal.read.SourceFile;
import org.chiral.report.internal.text.DiagnosticPrinter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code chiral fmt}. */
@Command(
        name = "fmt",
        header = "Lay out programs and equations.",
        description = "Only white space changes. An item that does not parse is reported, and left as it is.",
        footer = {"  chiral fmt examples/tour.lam", "  chiral fmt --check examples", "  chiral fmt --write mine.lam"})
public final class FmtCommand extends ReadingCommand {
    @Option(names = "--write", description = "Save each file, and print nothing.")
    private boolean write;

    @Option(names = "--check", description = "Name each file that would change, and exit with 1 if there is one.")
    private boolean check;

    @Override
    public Need need() {
        return Need.GRAMMAR;
    }

    @Override
    public Exit run(Console console) {
        if (write && check) {
            throw new Failure("give --write or --check, but not both");
        }
        inputs.admitEquations();
        return inputs.each(console, input -> format(console, input));
    }

    private Exit format(Console console, Input input) throws IOException, UnreadableSourceException {
        SourceFile file = write ? input.file() : null;
        Source source = file == null
                ? input.read()
                : new Source(
                        input.name(), file.source().language(), file.source().text());
        Formatted formatted = Formatted.of(source);
        Exit exit = Exit.of(formatted.faults());
        DiagnosticPrinter.printAll(formatted.faults(), style(console), console.err());
        if (exit == Exit.FAILED) {
            return exit;
        }
        if (file != null) {
            file.write(formatted.text());
        } else if (!check) {
            console.out().print(formatted.text());
        } else if (!formatted.text().equals(source.text())) {
            console.out().println(style(console).text(input.name()) + " is not formatted");
            return Exit.REJECTED;
        }
        return exit;
    }
}
