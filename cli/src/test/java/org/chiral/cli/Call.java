package org.chiral.cli;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import org.chiral.cli.internal.Cli;
import org.chiral.cli.internal.console.Console;

/** One call of the command line, made in this process, and what came of it. */
public record Call(String command, int exit, String out, String err) {
    /** The root of the repository. */
    public static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

    /** Calls from the root of the repository. */
    public static Call chiral(String... arguments) {
        return in(ROOT, arguments);
    }

    public static Call in(Path folder, String... arguments) {
        return of(folder, "", arguments);
    }

    /** Calls with a text on standard input. */
    public static Call piping(String input, String... arguments) {
        return of(ROOT, input, arguments);
    }

    private static Call of(Path folder, String input, String... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        ByteArrayInputStream in = new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8));
        int exit = Cli.run(new Console(in, out, err, folder, Map.of(), false), arguments)
                .code();
        String command = Arrays.stream(arguments)
                .map(argument -> argument.matches("[\\w./=-]+") ? argument : "'" + argument + "'")
                .collect(Collectors.joining(" ", "chiral ", ""));
        return new Call(command, exit, text(out), text(err));
    }

    private static String text(ByteArrayOutputStream bytes) {
        return bytes.toString(StandardCharsets.UTF_8).replace(System.lineSeparator(), "\n");
    }

    /** As a terminal would show it, with the exit code last unless it is 0. */
    public String transcript() {
        return "$ " + command + "\n" + out + err + (exit == 0 ? "" : "[exit " + exit + "]\n");
    }
}
