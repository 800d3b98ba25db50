package org.chiral.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The archive, unpacked in a folder with a space in its name, and called through a link to a link. */
@DisabledOnOs(OS.WINDOWS)
class ArchiveIT {
    @TempDir
    static Path folder;

    @BeforeAll
    static void unpack() throws Exception {
        Call call = Shell.run(folder, """
                set -e
                mkdir 'my tools' links
                tar -xzf '%s' -C 'my tools' --strip-components 1
                ln -s '../my tools/bin/chiral' links/chiral
                ln -s "$PWD/links/chiral" chiral
                cp -R 'my tools/examples' .
                ./chiral --version
                """.formatted(System.getProperty("archive")));
        assertThat(call.exit()).as(call.err()).isZero();
    }

    @Test
    void doesTheMainJobWithNoToolOfTheJdk() throws Exception {
        Call call = Shell.run(
                folder, "CHIRAL_OPTS='--limit-modules java.se,jdk.unsupported' ./chiral compare examples/tour.lam");

        assertThat(call.err()).isEmpty();
        assertThat(call.exit()).isZero();
        assertThat(call.out())
                .isEqualTo(Call.chiral("compare", "examples/tour.lam").out());
    }

    @Test
    void startsFromItsClassDataArchive() throws Exception {
        // Java 17 takes no application class from the archive if the jar's path has a space.
        Call call = Shell.run(folder, """
                cp -R 'my tools' plain
                CHIRAL_OPTS='-Xshare:on -Xlog:class+load' plain/bin/chiral check -e 1 | grep ' org.chiral.Chiral '
                """);

        assertThat(call.out()).contains("shared objects file");
    }

    @Test
    void takesAccentedPathsAndTermsUnderTheCLocale() throws Exception {
        Call call = Shell.run(folder, """
                echo 'def größe : Int = 1' > 'été 1.lam'
                ./chiral check 'été 1.lam' -e '(λé. é : Int → Int)'
                rm 'été 1.lam'
                """);

        assertThat(call.out()).contains("größe : Int", "été 1.lam: 1 of 1", "eval 1 : Int -> Int");
        assertThat(call.err()).isEmpty();
    }

    @Test
    void givesALargeFileTheOptimisingCompiler() throws Exception {
        Call call = Shell.run(folder, """
                head -c 10000000 /dev/zero | tr '\\0' ' ' > 'a long one.lam'
                for file in 'a long one.lam' examples/tour.lam; do
                  CHIRAL_OPTS=-XX:+PrintFlagsFinal ./chiral check "$file" 2>&1 | awk '/ TieredStopAtLevel / { print $4 }'
                done
                rm 'a long one.lam'
                """);

        assertThat(call.out()).isEqualTo("4\n1\n");
    }

    @Test
    void passesOnTheExitCode() throws Exception {
        assertThat(Shell.run(folder, "./chiral check -e '1 + true'").exit()).isEqualTo(1);
        assertThat(Shell.run(folder, "JAVA_HOME=/nowhere ./chiral check -e 1").err())
                .contains("Java 17")
                .hasLineCount(1);
    }

    @Test
    void aLoopByNameKeepsNoEarlierTurnInItsArgument() throws Exception {
        Call call = Shell.run(folder, """
                printf %s 'def rec f : Int -> Int = \\n. f 1 eval f 1' | CHIRAL_OPTS=-Xmx64m ./chiral run -
                """);

        assertThat(call.err()).isEmpty();
        assertThat(call.out()).containsPattern("out-of-fuel.*out-of-fuel");
    }

    @Test
    void runsOutOfMemoryInOneLine() throws Exception {
        Call call = Shell.run(folder, "yes 'eval (1, 2)' | head -n 300000 | CHIRAL_OPTS=-Xmx24m ./chiral check -");

        assertThat(call.exit()).isEqualTo(2);
        assertThat(call.out()).isEmpty();
        assertThat(call.err()).startsWith("chiral: out of memory").hasLineCount(1);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void reportsAFullDiskAndLeavesAClosedPipeQuietly() throws Exception {
        Call full = Shell.run(folder, "./chiral check -e 1 > /dev/full");
        Call closed = Shell.run(folder, "yes 'eval 1' | head -n 5000 | ./chiral check --format json - | head -n 1");

        assertThat(full.exit()).isEqualTo(2);
        assertThat(full.err()).contains("no space left").hasLineCount(1);
        assertThat(closed.out()).isEqualTo("{\n");
        assertThat(closed.err()).doesNotContain("chiral");
    }
}
