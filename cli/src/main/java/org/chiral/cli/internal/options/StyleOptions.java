package org.chiral.cli.internal.options;

import org.chiral.cli.internal.console.Console;
import org.chiral.report.internal.text.TextStyle;
import picocli.CommandLine.Option;

/** {@code --ascii} and {@code --color}. */
public final class StyleOptions {
    private enum When {
        AUTO,
        ALWAYS,
        NEVER
    }

    @Option(names = "--ascii", description = "Write ASCII in place of symbols.")
    private boolean ascii;

    @Option(
            names = "--color",
            paramLabel = "WHEN",
            description = "auto, always or never. auto colours a terminal, unless NO_COLOR is set.")
    private When color = When.AUTO;

    public TextStyle style(Console console) {
        boolean welcome = console.isTerminal()
                && console.variable("NO_COLOR").isEmpty()
                && !console.variable("TERM").equals("dumb");
        return new TextStyle(color == When.ALWAYS || (color == When.AUTO && welcome), ascii);
    }
}
