package org.chiral.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;

/** Runs scripts as a user would: in a process of their own, under the C locale. */
final class Shell {
    private Shell() {}

    /** The script goes through a file, so that its bytes do not depend on this JVM's locale. */
    static Call run(Path folder, String script) throws IOException, InterruptedException {
        Path file = Files.writeString(Files.createTempFile(folder, ".script", ""), script);
        Path out = Files.createTempFile(folder, ".out", "");
        Path err = Files.createTempFile(folder, ".err", "");
        ProcessBuilder builder = new ProcessBuilder("sh", file.toString())
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().keySet().retainAll(Set.of("PATH"));
        builder.environment().put("LANG", "C");
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        int exit = builder.start().waitFor();
        return new Call(script, exit, Files.readString(out), Files.readString(err));
    }
}
