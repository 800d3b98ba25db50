package org.chiral.cli.internal.commands;

import org.chiral.cli.internal.Console;
import org.chiral.cli.internal.Exit;
import org.chiral.cli.internal.Subcommand;
import org.chiral.cli.internal.Usage;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

/** {@code chiral completion}. */
@Command(
        name = "completion",
        header = "Print a completion script for bash and zsh.",
        footer = "  source <(chiral completion)")
public final class CompletionCommand extends Subcommand {
    @Override
    protected Exit run(Console console) {
        console.out().print(AutoComplete.bash("chiral", Usage.ofAll()));
        return Exit.OK;
    }
}
