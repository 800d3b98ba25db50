package org.chiral.cli.internal.commands;

import java.util.List;
import org.chiral.Chiral;
import org.chiral.Discipline;
import org.chiral.cli.internal.Console;
import org.chiral.cli.internal.Exit;
import org.chiral.cli.internal.Subcommand;
import org.chiral.cli.internal.Usage;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** {@code chiral completion}. */
@Command(
        name = "completion",
        header = "Print a completion script for bash and zsh.",
        footer = "  source <(chiral completion)")
public final class CompletionCommand extends Subcommand {
    @Override
    protected Exit run(Console console) {
        CommandLine all = Usage.ofAll();
        for (CommandLine command : all.getSubcommands().values()) {
            CommandSpec spec = command.getCommandSpec();
            for (OptionSpec flag : List.copyOf(spec.options())) {
                List<String> values = values(flag);
                if (!values.isEmpty()) {
                    spec.remove(flag)
                            .addOption(flag.toBuilder()
                                    .completionCandidates(values)
                                    .build());
                }
            }
        }
        console.out().print(AutoComplete.bash("chiral", all));
        return Exit.OK;
    }

    /** Left to itself, picocli would offer an enum's constants in capitals. */
    private static List<String> values(OptionSpec flag) {
        if (flag.names()[0].equals("--embedding")) {
            return new Chiral().disciplines().stream().map(Discipline::name).toList();
        }
        return flag.auxiliaryTypes()[0].isEnum() ? Usage.spellings(flag.auxiliaryTypes()[0]) : List.of();
    }
}
