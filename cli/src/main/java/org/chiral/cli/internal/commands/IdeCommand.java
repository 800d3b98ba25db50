package org.chiral.cli.internal.commands;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.chiral.Language;
import org.chiral.cli.internal.checkout.Buildable;
import org.chiral.cli.internal.checkout.Checkout;
import org.chiral.cli.internal.console.Console;
import org.chiral.cli.internal.console.Exit;
import org.chiral.cli.internal.console.Failure;
import org.chiral.cli.internal.workbench.Workbench;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code chiral ide}. */
@Command(
        name = "ide",
        header = "Open the Eclipse workbench, on the examples or on a file or folder.",
        description = "The first call downloads Eclipse with Maven and assembles the workbench.",
        footer = {"  chiral ide", "  chiral ide ~/course/week3"})
public final class IdeCommand extends Subcommand {
    @Parameters(arity = "0..1", paramLabel = "PATH", description = "A program, or a folder of them.")
    private @Nullable String path;

    @Option(
            names = "--workspace",
            paramLabel = "FOLDER",
            description = "Where Eclipse keeps its settings and layout; ~/.chiral/workspace by default.")
    private @Nullable String workspace;

    @Override
    public Exit run(Console console) throws IOException {
        // Everything that can be refused is refused before anything is downloaded.
        Path given = path == null ? null : openable(path, console.path(path));
        Workbench.requireDisplay(console);
        Checkout checkout = Checkout.find(Buildable.WORKBENCH);
        Path settings = workspace == null
                ? Path.of(System.getProperty("user.home"), ".chiral", "workspace")
                : console.path(workspace).toAbsolutePath().normalize();
        Workbench.requireWorkspace(settings);
        try {
            new Workbench(checkout.assembled(console)).open(given == null ? checkout.examples() : given, settings);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Exit.FAILED;
        }
        return Exit.OK;
    }

    private static Path openable(String name, Path file) {
        try {
            Path real = file.toRealPath();
            if (!Files.isDirectory(real) && Language.ofFile(real.toString()).isEmpty()) {
                throw new Failure(name + ": this is neither a folder nor a .lam, .llam, .sysl or .emb file");
            }
            return real;
        } catch (IOException e) {
            throw Failure.of(name, e);
        }
    }
}
