package org.chiral.cli.internal.commands;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.chiral.report.internal.text.TextStyle;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command line as a whole: its flags and its help. */
@Command(
        name = "chiral",
        synopsisSubcommandLabel = "COMMAND",
        description = "Checks lambda programs by value and by name, through polarised System L.",
        commandListHeading = "%nCommands:%n",
        footer = {
            "  chiral compare examples/tour.lam",
            "  chiral compare -e '\\f x. f (f x)' --infer",
            "  chiral check --help",
            "",
            "Exit code: 0 accepted; 1 rejected; 2 a wrong call, an unreadable file or a limit."
        })
public final class CommandHelp {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    private boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    private boolean version;

    private CommandHelp() {}

    /** Every command. This takes several times as long to build as {@link #of} one. */
    public static CommandLine ofAll() {
        CommandLine all = new CommandLine(new CommandHelp());
        for (String name : Commands.NAMES) {
            Subcommand command = Commands.named(name);
            if (command != null) {
                all.addSubcommand(name, of(command));
            }
        }
        return configured(all);
    }

    public static CommandLine of(Subcommand command) {
        return configured(new CommandLine(command));
    }

    private static CommandLine configured(CommandLine line) {
        line.getCommandSpec()
                .usageMessage()
                .width(TextStyle.WIDTH)
                .longOptionsMaxWidth(26)
                .abbreviateSynopsis(true)
                .sortOptions(false)
                .parameterListHeading("%n")
                .footerHeading("%nExamples:%n");
        return line.setCaseInsensitiveEnumValuesAllowed(true)
                .setOverwrittenOptionsAllowed(true)
                .setExpandAtFiles(false);
    }

    /** The constants of a flag's enum, as users write them. */
    public static List<String> spellings(Class<?> type) {
        return Arrays.stream(type.getEnumConstants())
                .map(constant -> constant.toString().toLowerCase(Locale.ROOT))
                .toList();
    }
}
