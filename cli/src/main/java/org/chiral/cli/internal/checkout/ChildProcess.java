package org.chiral.cli.internal.checkout;

import java.io.IOException;
import java.nio.file.Path;
import org.chiral.cli.internal.console.Failure;

/** Runs a process that does not outlive this one. */
public final class ChildProcess {
    private ChildProcess() {}

    /** Returns its exit code. All that it prints goes to a log. */
    public static int run(ProcessBuilder builder, Path log) throws InterruptedException {
        Process process;
        try {
            process = builder.redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
        } catch (IOException e) {
            throw Failure.of("cannot start " + builder.command().get(0), e);
        }
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
        return process.waitFor();
    }
}
