package org.chiral.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.chiral.cli.internal.Cli;
import org.chiral.cli.internal.console.Console;
import org.chiral.cli.internal.console.Exit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The command line in surroundings that are not the usual ones. */
class ConsoleTest {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();

    @TempDir
    Path folder;

    @Test
    void aFullDiskIsOneLine() {
        assertThat(writingTo("No space left on device")).isEqualTo(Exit.FAILED);
        assertThat(text(err)).isEqualToIgnoringNewLines("chiral: cannot write the output: no space left on device");
    }

    @Test
    void aClosedPipeIsSilent() {
        assertThat(writingTo("Broken pipe")).isEqualTo(Exit.FAILED);
        assertThat(text(err)).isEmpty();
    }

    @Test
    void runningOutOfMemoryIsOneLine() {
        InputStream greedy = new InputStream() {
            @Override
            public int read() {
                throw new OutOfMemoryError("Java heap space");
            }
        };

        assertThat(Cli.run(new Console(greedy, out, err, folder, Map.of(), false), "check", "-"))
                .isEqualTo(Exit.FAILED);
        assertThat(text(err)).startsWith("chiral: out of memory").hasLineCount(1);
    }

    @Test
    void coloursATerminalUnlessToldNotTo() {
        assertThat(colours(Map.of(), true, "auto")).isTrue();
        assertThat(colours(Map.of(), false, "auto")).isFalse();
        assertThat(colours(Map.of(), true, "never")).isFalse();
        assertThat(colours(Map.of("NO_COLOR", "1"), true, "auto")).isFalse();
        assertThat(colours(Map.of("TERM", "dumb"), true, "auto")).isFalse();
        assertThat(colours(Map.of("NO_COLOR", "1"), false, "always")).isTrue();
    }

    @Test
    @Timeout(60)
    void watchingSeesAnEditANewFileAndADeletion() throws Exception {
        Files.writeString(folder.resolve("a.lam"), "def first : Int = 1");
        Console console = new Console(InputStream.nullInputStream(), out, err, folder, Map.of(), false);
        Thread watching = new Thread(() -> Cli.run(console, "check", "--watch", "."));
        watching.start();
        try {
            await(out, "first : Int");
            Files.writeString(folder.resolve("a.lam"), "def second : Int = 1");
            await(out, "second : Int");
            Files.writeString(folder.resolve("b.lam"), "def third : Int = 1");
            await(out, "third : Int");
            Files.delete(folder.resolve("a.lam"));
            Files.delete(folder.resolve("b.lam"));
            await(err, "has no .lam");
            assertThat(watching.isAlive()).isTrue();
        } finally {
            watching.interrupt();
            watching.join();
        }
    }

    private static void await(ByteArrayOutputStream stream, String wanted) throws InterruptedException {
        while (!text(stream).contains(wanted)) {
            Thread.sleep(20);
        }
    }

    private boolean colours(Map<String, String> environment, boolean terminal, String when) {
        out.reset();
        Console console = new Console(InputStream.nullInputStream(), out, err, folder, environment, terminal);
        Cli.run(console, "check", "--color", when, "-e", "1 + true");
        return text(out).contains("\u001B[");
    }

    private Exit writingTo(String failure) {
        OutputStream failing = new OutputStream() {
            @Override
            public void write(int octet) throws IOException {
                throw new IOException(failure);
            }
        };
        Console console = new Console(InputStream.nullInputStream(), failing, err, folder, Map.of(), false);
        return Cli.run(console, "check", "--format", "json", "-e", "def a : Int = 1\n".repeat(1000));
    }

    private static String text(ByteArrayOutputStream stream) {
        return stream.toString(StandardCharsets.UTF_8);
    }
}
