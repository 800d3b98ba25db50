package org.chiral.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AnnotateTest {
    @Test
    void transcripts() {
        Golden.assertTranscript(
                "annotate",
                Call.chiral("annotate", "--embedding", "cbn", "-e", "\\x. x + 1"),
                Call.chiral(
                        "annotate",
                        "--embedding",
                        "cbv",
                        "--target",
                        "lnl",
                        "-e",
                        "let n = if true then 1 else 2 in n + n"),
                Call.chiral("annotate", "--embedding", "cbn", "-e", "\\x. x x"),
                Call.chiral("check", "--embedding", "cbn", "-e", "\\x. x x"),
                Call.chiral("check", "-e", "\\x. (x, 1)"),
                Call.chiral("annotate", "conformance/core-linear.sysl"),
                Call.chiral("annotate", "--write", "-e", "1"),
                Call.chiral("annotate", "examples/polymorphism"));
    }

    @Test
    void theCensusIsATable() {
        Golden.assertTranscript(
                "census",
                Call.chiral("census", "--size", "3"),
                Call.chiral("census", "--size", "3", "--language", "llam"),
                Call.chiral("census", "--size", "9"));
    }

    @Test
    void writingKeepsTheEncodingAndTheLineEnds(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("a.lam");
        Files.writeString(file, "\uFEFF-- λ\r\neval λx. x\r\n", StandardCharsets.UTF_16LE);
        Files.writeString(folder.resolve("b.sysl"), "type A+\n");
        assertThat(Call.in(folder, "annotate", "--write", "--embedding", "cbn", ".")
                        .transcript())
                .hasLineCount(1);
        assertThat(Files.readString(file, StandardCharsets.UTF_16LE))
                .isEqualTo("\uFEFFtype A\r\n-- λ\r\neval λ(x : A). x\r\n");
    }
}
