package org.chiral.cli.internal.commands;

import org.chiral.cli.internal.console.Console;
import org.chiral.cli.internal.console.Exit;
import org.chiral.ide.internal.lsp.StdioServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code chiral lsp}. */
@Command(
        name = "lsp",
        header = "Serve an editor, as a language server on standard input and output.",
        description = "An editor starts this command; docs/editors.md has the set-up.",
        footer = "  chiral lsp")
public final class LspCommand extends Subcommand {
    /** Some clients pass this unasked. */
    @Option(names = "--stdio", hidden = true)
    private boolean stdio;

    @Override
    public Exit run(Console console) {
        return StdioServer.serve(console.in(), console.bytes()) ? Exit.OK : Exit.REJECTED;
    }
}
