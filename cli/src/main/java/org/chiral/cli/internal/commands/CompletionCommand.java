package org.chiral.cli.internal.commands;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.chiral.Chiral;
import org.chiral.Discipline;
import org.chiral.cli.internal.console.Console;
import org.chiral.cli.internal.console.Exit;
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
    /** With this picocli turns off the shell's own completion of file names, whatever the word. */
    private static final String NO_FILES = "type compopt &>/dev/null && compopt +o default";

    private static final Set<String> PATH_LABELS = Set.of("FILE", "FOLDER", "JAR", "PATH");

    @Override
    public Exit run(Console console) {
        CommandLine all = CommandHelp.ofAll();
        Set<String> takeNoPath = new TreeSet<>();
        for (CommandLine command : all.getSubcommands().values()) {
            CommandSpec spec = command.getCommandSpec();
            for (OptionSpec flag : List.copyOf(spec.options())) {
                if (flag.arity().max() > 0 && !PATH_LABELS.contains(flag.paramLabel())) {
                    takeNoPath.addAll(List.of(flag.names()));
                }
                List<String> values = values(flag);
                if (!values.isEmpty()) {
                    spec.remove(flag)
                            .addOption(flag.toBuilder()
                                    .completionCandidates(values)
                                    .build());
                }
            }
        }
        // The shell quotes file names and expands `~`, which picocli's completion of paths does not.
        String onlyAfterThose = "case ${prev_word} in " + String.join("|", takeNoPath) + ") " + NO_FILES + " ;; esac";
        console.out().print(AutoComplete.bash("chiral", all).replace(NO_FILES, onlyAfterThose));
        return Exit.OK;
    }

    /** Left to itself, picocli would offer an enum's constants in capitals. */
    private static List<String> values(OptionSpec flag) {
        if (flag.names()[0].equals("--embedding")) {
            return new Chiral().disciplines().stream().map(Discipline::name).toList();
        }
        return flag.auxiliaryTypes()[0].isEnum() ? CommandHelp.spellings(flag.auxiliaryTypes()[0]) : List.of();
    }
}
