package org.chiral.cli.internal;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Properties;
import org.chiral.report.internal.text.TextStyle;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command line as a whole: its help, and its version. */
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
public final class Usage {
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

    private Usage() {}

    /** Every command. This takes several times as long to build as {@link #of} one. */
    public static CommandLine ofAll() {
        CommandLine all = new CommandLine(new Usage());
        for (String name : Commands.NAMES) {
            Subcommand command = Commands.named(name);
            if (command != null) {
                all.addSubcommand(name, of(command));
            }
        }
        return configured(all);
    }

    static CommandLine of(Subcommand command) {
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

    static String version() throws IOException {
        try (InputStream in = Objects.requireNonNull(Usage.class.getResourceAsStream("version.properties"))) {
            Properties properties = new Properties();
            properties.load(in);
            return "chiral " + properties.getProperty("version");
        }
    }
}
