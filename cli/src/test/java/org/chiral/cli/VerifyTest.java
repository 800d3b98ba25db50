package org.chiral.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code verify} on files of equations. */
class VerifyTest {
    @TempDir
    Path folder;

    @Test
    void theEquationsAreCheckedFirst() throws IOException {
        write("swap.emb", "embedding swap extends cbv term fst t ~> mu+ a. <t | match { (x, y) => <y | a> }>");

        Call call = Call.in(folder, "verify", "--embedding", "swap.emb");

        assertThat(call.exit()).isEqualTo(2);
        assertThat(call.out()).isEmpty();
        assertThat(call.err()).contains("swap.emb:1:", "the equations have an error");
    }

    @Test
    void aCounterexampleNamesItsEquationsWithTheEmbeddingsOwnFirst() throws IOException {
        write("late.emb", "embedding late extends cbv\nterm t + u ~> mu+ a. <u | mu~+ v. add(t, v | a)>");
        write("sum.lam", "eval (print 1 + print 2, ())");

        Call call = Call.in(folder, "verify", "late.emb", "sum.lam");

        assertThat(call.exit()).isEqualTo(1);
        assertThat(call.out())
                .contains("the machine prints [2, 1]", "the interpreter prints [1, 2]")
                .containsPattern("equations:\n +late.emb:2 +t \\+ u\n +cbv.emb:")
                .containsPattern("cbv.emb:\\d+ +print t\n")
                .doesNotContain("(t, u)");
    }

    @Test
    void whatHasNoEquationIsSkippedAloud() {
        Call call = Call.chiral("verify", "semantics/src/test/resources/embeddings/pure.emb", "--size", "3");

        assertThat(call.exit()).isZero();
        assertThat(call.out())
                .contains(
                        "pure: 4 equations checked",
                        "`absurd t`",
                        "skipped: `.llam`",
                        "skipped: random `.lam` programs")
                .containsPattern("\n[1-9]\\d* programs under pure.*no property fails");
    }

    @Test
    void aProgramIsTriedUnderTheEmbeddingThatItNames() {
        assertThat(Call.chiral("verify", "examples/embeddings/order.lam").out())
                .contains("rtl: ", "by value, right to left", "no property fails");
    }

    private void write(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text);
    }
}
