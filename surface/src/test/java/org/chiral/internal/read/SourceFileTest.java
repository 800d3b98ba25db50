package org.chiral.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.chiral.Code;
import org.chiral.Language;
import org.chiral.Range;
import org.chiral.Source;
import org.chiral.UnreadableSourceException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SourceFileTest {
    @TempDir
    Path folder;

    private Path file(byte[] bytes) throws IOException {
        return Files.write(folder.resolve("a b.LAM"), bytes);
    }

    /** One byte for each character. */
    private static byte[] raw(String bytes) {
        return bytes.getBytes(StandardCharsets.ISO_8859_1);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false",
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "UTF-16BE,false",
        "UTF-32LE,true",
        "UTF-32BE,true"
    })
    void theEncodingIsReadAndKept(Charset charset, boolean marked) throws Exception {
        String mark = marked ? "\uFEFF" : "";
        Path path = file((mark + "eval λ𝔹. 𝔹\r\n").getBytes(charset));
        assertThat(Source.read(path).text()).isEqualTo("eval λ𝔹. 𝔹\r\n");
        SourceFile.read(path, Language.LAM).write("eval\n  λx. x\n");
        assertThat(path).hasBinaryContent((mark + "eval\r\n  λx. x\r\n").getBytes(charset));
    }

    @Test
    void legacyBytesInCommentsSurviveBesideUtf8() throws Exception {
        // é in Latin-1 and then in UTF-8, a Windows dash, and λ in UTF-8.
        String comment = "-- caf\u00E9 \u00C3\u00A9 \u0096\n";
        Path path = file(raw(comment + "eval  \u00CE\u00BBx. x"));
        SourceFile file = SourceFile.read(path, Language.LAM);
        assertThat(file.source().text()).isEqualTo("-- café é –\neval  λx. x");
        file.write("eval λx. x -- café é –\n");
        assertThat(path).hasBinaryContent(raw("eval \u00CE\u00BBx. x " + comment));
    }

    @Test
    void aLegacyByteInCodeIsNamedAndPlaced() {
        assertThatThrownBy(() -> Source.decode("a", Language.LAM, raw("\ndef gr\u00F6\u00DFe = 1")))
                .isInstanceOfSatisfying(UnreadableSourceException.class, e -> {
                    assertThat(e.diagnostic().code()).isEqualTo(Code.ENCODING);
                    assertThat(e.diagnostic().message()).contains("0xF6", "UTF-8");
                    assertThat(e.diagnostic().range()).isEqualTo(new Range(2, 7, 2, 8));
                });
    }

    @Test
    void whatIsNotTextIsRefused() {
        assertThatThrownBy(() -> Source.decode("a", Language.LAM, raw("eval 1 \0+ 2")))
                .hasMessageContaining("zero byte");
        assertThatThrownBy(() -> Source.decode("a", Language.LAM, raw("\u0089PNG\r\n\u001A\n\0\0\0\rIHDR")))
                .hasMessage("this is not a text file");
        assertThatThrownBy(() -> Source.decode("a", Language.LAM, raw("\u00FF\u00FEe\0v")))
                .hasMessageContaining("UTF-16LE");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void permissionsAndLinksAreKept() throws Exception {
        Path path = Files.setPosixFilePermissions(file(raw("eval 1")), PosixFilePermissions.fromString("rwxr-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link.lam"), path);
        assertThat(SourceFile.read(link, Language.LAM).write("eval 2")).isTrue();
        assertThat(link).isSymbolicLink();
        assertThat(path).hasContent("eval 2");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(path)))
                .isEqualTo("rwxr-----");
    }

    @Test
    void aFailedWriteLeavesTheFileAndNothingElse() throws Exception {
        Path path = file(raw("eval 1"));
        SourceFile stale = SourceFile.read(path, Language.LAM);
        Files.writeString(path, "eval 3");
        assertThatThrownBy(() -> stale.write("eval 2")).hasMessageContaining("changed since it was read");
        assertThat(path).hasContent("eval 3");
        assertThat(folder.toFile().list()).containsExactly("a b.LAM");
    }

    @Test
    void theSameTextIsNotWrittenAgain() throws Exception {
        assertThat(SourceFile.read(file(raw("eval 1\r")), Language.LAM).write("eval 1\n"))
                .isFalse();
    }
}
