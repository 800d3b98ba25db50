package org.chiral.cli.internal.commands;

import java.io.IOException;
import java.util.List;
import org.chiral.cli.internal.console.Console;
import org.chiral.cli.internal.console.Exit;
import org.chiral.cli.internal.console.Failure;
import org.chiral.cli.internal.options.StyleOptions;
import org.chiral.report.internal.text.TextStyle;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** One command. Every command takes {@code --help}, {@code --ascii} and {@code --color}. */
public abstract class Subcommand {
    /** What a command will need, which is slow to load. */
    public enum Need {
        NOTHING,
        GRAMMAR,
        GRAMMAR_AND_CHECKER
    }

    @Mixin
    private StyleOptions styleOptions = new StyleOptions();

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    private boolean help;

    /** Runs on a deep stack. A {@link Failure} becomes one line on standard error. */
    public abstract Exit run(Console console) throws IOException;

    public Need need() {
        return Need.NOTHING;
    }

    /** Takes arguments that need no parser, which is slow to build. If it returns false, it has taken none. */
    public boolean takePlain(List<String> arguments) {
        return false;
    }

    protected final TextStyle style(Console console) {
        return styleOptions.style(console);
    }
}
