package org.chiral.cli.internal.workbench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.chiral.cli.internal.checkout.ChildProcess;
import org.chiral.cli.internal.console.Console;
import org.chiral.cli.internal.console.Failure;

/** An assembled workbench. Java starts it, since Eclipse's native launcher is not on Maven Central. */
public record Workbench(Path installation) {
    /** The exit codes with which Eclipse asks to be started again, as it does after a change of theme. */
    private static final int RESTART = 23;

    private static final int RELAUNCH = 24;

    /** macOS and Windows always have a display. */
    public static void requireDisplay(Console console) {
        String system = System.getProperty("os.name");
        if (!system.startsWith("Mac")
                && !system.startsWith("Windows")
                && console.variable("DISPLAY").isEmpty()
                && console.variable("WAYLAND_DISPLAY").isEmpty()) {
            throw new Failure("the workbench needs a display, and neither DISPLAY nor WAYLAND_DISPLAY is set;"
                    + " `chiral lsp` serves an editor in a terminal");
        }
    }

    public static void requireWorkspace(Path workspace) {
        if (Files.isRegularFile(workspace)) {
            throw new Failure(workspace + ": a workspace must be a folder");
        }
        try {
            Files.createDirectories(workspace.resolve(".metadata"));
        } catch (IOException e) {
            throw Failure.of(workspace.toString(), e);
        }
    }

    /** Java's arguments for this platform, which the assembly writes last. */
    private Path arguments() {
        return installation.resolve("workbench.args");
    }

    /** Opens a file or a folder, and returns when the user closes the workbench. */
    public void open(Path path, Path workspace) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Dchiral.open=" + path.toUri(),
                        "@" + arguments().getFileName(),
                        "-data",
                        workspace.toString(),
                        "-consoleLog")
                .directory(installation.toFile());
        Path log = workspace.resolve(".metadata/output.log");
        int exit;
        do {
            exit = ChildProcess.run(builder, log);
        } while (exit == RESTART || exit == RELAUNCH);
        if (exit != 0) {
            throw new Failure(cause(Files.readString(log, StandardCharsets.ISO_8859_1)) + "; see " + log);
        }
    }

    private static String cause(String output) {
        if (output.contains("gtk_init_check() failed")) {
            return "the workbench cannot open the display";
        }
        return output.contains("UnsatisfiedLinkError")
                ? "the workbench cannot load its window system (on Linux it needs GTK 3)"
                : "the workbench failed";
    }
}
