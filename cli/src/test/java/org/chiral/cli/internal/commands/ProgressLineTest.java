package org.chiral.cli.internal.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import org.chiral.cli.internal.console.Console;
import org.junit.jupiter.api.Test;

class ProgressLineTest {
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();
    private long milliseconds;
    private final ProgressLine line = new ProgressLine(
            new Console(InputStream.nullInputStream(), new ByteArrayOutputStream(), err, Path.of(""), Map.of(), true),
            9_000,
            () -> milliseconds * 1_000_000);

    @Test
    void shortRunsShowNothing() {
        for (int start = 0; start < 5_000; start += 1_000) {
            reach(start);
            reach(start + 900);
            line.ended();
        }
        assertThat(err.size()).isZero();
    }

    @Test
    void aLongOneIsFollowedAndThenWiped() {
        IntStream.of(0, 1_000, 1_100, 2_500).forEach(this::reach);
        line.ended();
        String last = "  2 s, 2,500 of 9,000 steps; Ctrl-C stops";
        assertThat(err.toString(StandardCharsets.UTF_8))
                .isEqualTo("\r  1 s, 1,000 of 9,000 steps; Ctrl-C stops\r" + last + "\r" + " ".repeat(last.length())
                        + "\r");
    }

    private void reach(int time) {
        milliseconds = time;
        line.reached(time);
    }
}
