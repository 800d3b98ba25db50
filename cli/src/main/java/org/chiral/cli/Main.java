package org.chiral.cli;

import org.chiral.cli.internal.Cli;
import org.chiral.cli.internal.LibrarySettings;
import org.chiral.cli.internal.console.Console;

/** The {@code chiral} command. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        LibrarySettings.configure();
        Console console = Console.system();
        // Libraries log to System.out, and would spoil a report or the language server's stream.
        System.setOut(System.err);
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> Cli.complain(console, failure));
        System.exit(Cli.run(console, arguments).code());
    }
}
