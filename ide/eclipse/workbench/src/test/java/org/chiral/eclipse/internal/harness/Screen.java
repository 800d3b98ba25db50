package org.chiral.eclipse.internal.harness;

import java.io.File;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Where the workbench's windows go: an Xvfb of the test's own, or else the user's display. */
record Screen(Map<String, String> environment, Optional<Process> server) implements AutoCloseable {
    /** Empty if there is neither. */
    static Optional<Screen> open() throws IOException {
        if (onPath("Xvfb")) {
            // Xvfb picks a free display, and prints its number once it takes connections.
            Process server = new ProcessBuilder(
                            "Xvfb", "-displayfd", "1", "-screen", "0", "1500x1000x24", "-nolisten", "tcp")
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            String number = server.inputReader().readLine();
            if (number == null) {
                throw new IOException("Xvfb did not start");
            }
            return Optional.of(new Screen(
                    Map.of("DISPLAY", ":" + number, "GDK_BACKEND", "x11", "NO_AT_BRIDGE", "1"), Optional.of(server)));
        }
        return System.getenv().getOrDefault("DISPLAY", "").isEmpty()
                ? Optional.empty()
                : Optional.of(new Screen(Map.of(), Optional.empty()));
    }

    @Override
    public void close() {
        server.ifPresent(Process::destroy);
    }

    private static boolean onPath(String program) {
        return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .anyMatch(folder -> new File(folder, program).canExecute());
    }
}
