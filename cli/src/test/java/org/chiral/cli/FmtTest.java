package org.chiral.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FmtTest {
    @TempDir
    private Path folder;

    @Test
    void printsTheFormattedText() {
        Call call = Call.piping("check c(in x):I=x", "fmt", "--language", "sysl", "-");
        assertThat(call.out()).isEqualTo("check c (in x) : I = x\n");
        assertThat(call.exit()).isZero();
    }

    @Test
    void checkFailsUntilWriteHasSavedInTheFilesOwnEncoding() throws IOException {
        Path file = Files.writeString(folder.resolve("a.lam"), "eval(λx.x)1\r\neval  2", StandardCharsets.UTF_16);
        assertThat(Call.in(folder, "fmt", "--check", "a.lam").transcript())
                .endsWith("\na.lam is not formatted\n[exit 1]\n");
        assertThat(Call.in(folder, "fmt", "--write", "a.lam").transcript()).isEqualTo("$ chiral fmt --write a.lam\n");
        assertThat(Files.readString(file, StandardCharsets.UTF_16)).isEqualTo("eval (λx. x) 1\r\neval 2\r\n");
        assertThat(Call.in(folder, "fmt", "--check", "a.lam").exit()).isZero();
    }

    @Test
    void aFolderOfEquationsIsFormatted() throws IOException {
        Path file = Files.writeString(folder.resolve("a.emb"), "term  inl t↦inl t needs t:A");
        assertThat(Call.in(folder, "fmt", "--write", ".").exit()).isZero();
        assertThat(file).hasContent("term inl t ↦ inl t\n  needs t : A\n");
    }

    @Test
    void anItemThatDoesNotParseIsReportedAndKept() {
        Call call = Call.piping("eval  1\neval  (2\n", "fmt", "-");
        assertThat(call.out()).isEqualTo("eval 1\neval  (2\n");
        assertThat(call.err()).startsWith("error[syntax]").contains("<stdin>:2:");
        assertThat(call.exit()).isOne();
    }

    @Test
    void aFilePastALimitIsNotTouched() throws IOException {
        String text = "eval  1\neval " + "(".repeat(30_000) + "1" + ")".repeat(30_000);
        Path file = Files.writeString(folder.resolve("a.lam"), text);
        assertThat(Call.in(folder, "fmt", "--write", "a.lam").exit()).isEqualTo(2);
        assertThat(file).hasContent(text);
    }

    @Test
    void wrongCallsAreRefused() {
        assertThat(Call.chiral("fmt", "--write", "--check", "examples").err()).contains("not both");
        assertThat(Call.chiral("fmt", "--write", "-e", "1").err()).contains("only a file can be rewritten");
    }
}
