package org.chiral.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;

/** Holds output to a file that was read when it was written. With {@code -Drefresh}, it rewrites the file. */
public final class Golden {
    private static final String REFRESH = "mvn -q -Dquick -Drefresh -pl cli -am test";

    private Golden() {}

    /** Compares the calls' transcripts with {@code cli/src/test/golden/NAME.txt}. */
    public static void assertTranscript(String name, Call... calls) {
        assertMatches(
                Call.ROOT.resolve("cli/src/test/golden/" + name + ".txt"),
                Arrays.stream(calls).map(Call::transcript).collect(Collectors.joining("\n")));
    }

    public static void assertMatches(Path file, String actual) {
        try {
            if (System.getProperty("refresh") != null) {
                Files.createDirectories(file.getParent());
                Files.writeString(file, actual);
            }
            assertThat(file).as("to make it, run `%s`", REFRESH).exists();
            assertThat(actual)
                    .as("%s; if the change is meant, run `%s`", file, REFRESH)
                    .isEqualTo(Files.readString(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
