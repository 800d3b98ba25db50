package org.chiral.cli.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.concurrent.CancellationException;
import org.chiral.cli.internal.commands.CommandHelp;
import org.chiral.cli.internal.commands.Commands;
import org.chiral.cli.internal.commands.Subcommand;
import org.chiral.cli.internal.console.Console;
import org.chiral.cli.internal.console.Exit;
import org.chiral.cli.internal.console.Failure;
import org.chiral.cli.internal.console.Output;
import org.chiral.core.internal.DeepStack;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.ParameterException;

/** Runs one call. Whatever goes wrong becomes a line on standard error and an exit code, never a stack trace. */
public final class Cli {
    private Cli() {}

    public static Exit run(Console console, String... arguments) {
        try {
            return DeepStack.call(() -> {
                try {
                    Exit exit = dispatch(console, arguments);
                    console.out().flush();
                    return exit;
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
        } catch (RuntimeException | Error failure) {
            complain(console, failure);
            return Exit.FAILED;
        }
    }

    private static Exit dispatch(Console console, String[] arguments) throws IOException {
        if (arguments.length == 0) {
            CommandHelp.ofAll().usage(console.err(), Ansi.OFF);
            return Exit.FAILED;
        }
        String name = arguments[0];
        String[] rest = Arrays.copyOfRange(arguments, 1, arguments.length);
        switch (name) {
            case "-V", "--version" -> console.out().println(version());
            case "-h", "--help", "help" -> {
                if (rest.length > 0) {
                    return call(console, rest[0], "--help");
                }
                CommandHelp.ofAll().usage(console.out(), Ansi.OFF);
            }
            default -> {
                return call(console, name, rest);
            }
        }
        return Exit.OK;
    }

    private static String version() throws IOException {
        try (InputStream in = Objects.requireNonNull(Cli.class.getResourceAsStream("version.properties"))) {
            Properties properties = new Properties();
            properties.load(in);
            return "chiral " + properties.getProperty("version");
        }
    }

    private static Exit call(Console console, String name, String... arguments) throws IOException {
        Subcommand command = Commands.named(name);
        if (command == null) {
            throw WrongCall.unknownCommand(name);
        }
        Preload preload = Preload.start(command.need(), arguments);
        if (!command.takePlain(List.of(arguments))) {
            CommandLine line = CommandHelp.of(command);
            try {
                line.parseArgs(arguments);
            } catch (ParameterException wrong) {
                throw WrongCall.of(name, wrong);
            }
            if (line.isUsageHelpRequested()) {
                line.setCommandName("chiral " + name).usage(console.out(), Ansi.OFF);
                return Exit.OK;
            }
        }
        preload.await();
        return command.run(console);
    }

    /** With {@code CHIRAL_DEBUG} set, the stack trace follows. */
    public static void complain(Console console, Throwable failure) {
        if (failure instanceof Output.Lost lost) {
            if (!lost.readerLeft()) {
                console.err().println("chiral: cannot write the output: " + lost.getMessage());
            }
            return;
        }
        try {
            console.complain(describe(failure));
        } catch (Output.Lost alsoLost) {
            // The first failure is the one to report, and it has been.
        }
        if (!console.variable("CHIRAL_DEBUG").isEmpty()) {
            failure.printStackTrace(console.err());
        }
    }

    private static String describe(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof Failure known) {
                return known.getMessage();
            }
            if (cause instanceof OutOfMemoryError) {
                return "out of memory; split the largest item, or set the heap, as in CHIRAL_OPTS=-Xmx16g";
            }
            if (cause instanceof StackOverflowError) {
                return "out of stack: the program is nested too deeply";
            }
            if (cause instanceof CancellationException) {
                return "interrupted";
            }
            if (cause instanceof IOException io) {
                return Failure.reason(io);
            }
        }
        for (StackTraceElement frame : failure.getStackTrace()) {
            if (Failure.PLUG_IN.equals(frame.getClassLoaderName())) {
                return "a plug-in failed at " + frame.getFileName() + ":" + frame.getLineNumber() + " with " + failure
                        + "; `chiral verify` looks for a small program that shows it";
            }
        }
        return "internal error: " + failure + " (set CHIRAL_DEBUG=1 for the details to report)";
    }
}
