package org.chiral.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckTest {
    @TempDir
    Path folder;

    @Test
    void reportsTypesAndFaults() {
        Golden.assertTranscript(
                "check",
                Call.chiral("check", "-e", "1 + 2"),
                Call.chiral("check", "-q", "-e", "1 + 2"),
                Call.chiral("check", "--embedding", "cbv", "-e", "let x = 1 in if x then x else 0"),
                Call.chiral("check", "--discipline", "standard", "-e", "(\\x. x : Int -> Int) 1"),
                Call.chiral("check", "-e", "def one : Int = 1 eval onne"),
                Call.chiral("check", "--language", "llam", "-e", "(\\x. (x, x) : Int -o Int * Int)"),
                Call.piping("def a : Int = let x = 1\ndef b : Int = 2\n", "check", "-"));
    }

    @Test
    void writesJson() {
        Golden.assertTranscript(
                "check-json",
                Call.piping("assume x\ndef a : Int = x\neval (1 : Bool)", "check", "--format", "json", "-"));
    }

    @Test
    void keepsUsersTextAsTextInJson() throws IOException {
        String name = "a \"b\" \\ c.lam";
        Files.writeString(folder.resolve(name), "def größe : Int = 1");

        JsonObject file = onlyFile(Call.in(folder, "check", "--format=json", name));

        assertThat(file.get("path").getAsString()).isEqualTo(name);
        assertThat(file.getAsJsonArray("results")
                        .get(0)
                        .getAsJsonObject()
                        .get("item")
                        .getAsString())
                .isEqualTo("größe");
    }

    @Test
    void listsAFileThatIsNotTextInJson() throws IOException {
        Files.write(folder.resolve("image.lam"), new byte[] {(byte) 0x89, 'P', 'N', 'G', 0, 0, 0, 1, 2});

        Call call = Call.in(folder, "check", "--format=json", "image.lam");

        assertThat(call.exit()).isEqualTo(2);
        assertThat(onlyFile(call).get("diagnostics").toString()).contains("\"code\":\"encoding\"");
    }

    @Test
    void answersEachBadInputInOneLine() throws IOException {
        Files.writeString(folder.resolve("empty.lam"), "");
        Files.writeString(folder.resolve("notes.txt"), "eval 1");
        Files.write(folder.resolve("image.lam"), new byte[] {(byte) 0x89, 'P', 'N', 'G', 0, 0, 0, 1, 2});
        Files.write(folder.resolve("latin.lam"), "def é : Int = 1".getBytes(StandardCharsets.ISO_8859_1));
        Files.write(folder.resolve("huge.lam"), " ".repeat((16 << 20) + 1).getBytes(StandardCharsets.US_ASCII));
        Files.createDirectory(folder.resolve("bare"));
        Call[] calls = {
            Call.in(folder, "check", "missing.lam"),
            Call.in(folder, "check", "empty.lam"),
            Call.in(folder, "compare", "empty.lam"),
            Call.in(folder, "check", "image.lam"),
            Call.in(folder, "check", "latin.lam"),
            Call.in(folder, "check", "huge.lam"),
            Call.in(folder, "check", "notes.txt"),
            Call.in(folder, "check", "bare"),
            Call.in(folder, "check"),
            Call.in(folder, "check", "--format", "json"),
            Call.in(folder, "check", "--fromat", "json", "empty.lam"),
            Call.in(folder, "completion", "bash"),
            Call.in(folder, "check", "--format", "xml", "empty.lam"),
            Call.in(folder, "check", "empty.lam", "--embedding"),
            Call.in(folder, "check", "--embedding", "need", "empty.lam"),
            Call.in(folder, "check", "--watch", "-"),
            Call.in(folder, "chek", "empty.lam"),
            Call.in(folder, "empty.lam"),
            Call.in(folder, "--infer", "check", "empty.lam")
        };

        assertThat(calls).allSatisfy(call -> assertThat(call.out() + call.err()).hasLineCount(1));
        Golden.assertTranscript("bad-input", calls);
    }

    @Test
    void searchesFoldersInOrderAndGoesOnAfterAMissingFile() throws IOException {
        Files.createDirectories(folder.resolve("work/.hidden"));
        Files.createDirectories(folder.resolve("work/deeper"));
        for (String name : new String[] {"b.LAM", "a.llam", "deeper/c.lam", ".hidden/d.lam", "e.txt"}) {
            Files.writeString(folder.resolve("work").resolve(name), "eval 1");
        }

        Call call = Call.in(folder, "check", "-q", "missing.lam", "work");

        assertThat(call.exit()).isEqualTo(2);
        assertThat(call.out().lines().map(line -> line.split(":")[0]))
                .containsExactly("work/a.llam", "work/b.LAM", "work/deeper/c.lam");
    }

    @Test
    void aLimitIsAFailureAndNotARejection() {
        Call call = Call.piping("eval " + "(".repeat(30_000) + "1" + ")".repeat(30_000), "check", "-");

        assertThat(call.exit()).isEqualTo(2);
        assertThat(call.out()).contains("error[limit]").hasSizeLessThan(1000);
    }

    private static JsonObject onlyFile(Call call) {
        return JsonParser.parseString(call.out())
                .getAsJsonObject()
                .getAsJsonArray("files")
                .get(0)
                .getAsJsonObject();
    }

    @Test
    void aFaultThatBothEmbeddingsFindAtOnePlaceIsReportedOnce() {
        String out = Call.chiral("check", "-e", "(fst 1 : Int)").out();

        assertThat(out)
                .containsOnlyOnce("error[")
                .contains("error[mismatch] by value and by name: ", "= by value, ", "= by name, ")
                .contains("= by name: `1` has type Int, but the operand of `fst` must be a pair");
        assertThat(Call.chiral("check", "--format", "json", "-e", "(fst 1 : Int)")
                        .out()
                        .split("\"mismatch\""))
                .hasSize(3);
    }
}
