package org.chiral.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** When {@code ./chiral} builds. Maven and the inner launcher are stand-ins that record their calls. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(60)
class LauncherTest {
    @TempDir
    Path folder;

    @BeforeEach
    void makeACheckout() throws Exception {
        Call call = Shell.run(folder, """
                set -e
                mkdir -p tools 'a clone/cli/src/main/dist/bin' 'a clone/examples' 'a clone/checker/src/main'
                cp '%s' 'a clone/chiral'
                ln -s 'a clone/chiral' link
                cat > tools/mvn <<'END'
                #!/bin/sh
                echo "$*" >> ../builds
                echo noise
                sleep "${PAUSE:-0}"
                [ -z "$BROKEN" ] && : > cli/target/chiral.jar
                END
                chmod +x tools/mvn
                cd 'a clone'
                echo 'echo "ran $*"' > cli/src/main/dist/bin/chiral
                touch pom.xml examples/tour.lam checker/src/main/A.java
                find . -exec touch -t 202001010000 {} +
                """.formatted(Call.ROOT.resolve("chiral")));
        assertThat(call.exit()).as(call.err()).isZero();
    }

    @Test
    void buildsOnceAndKeepsTheBuildOffStandardOutput() throws Exception {
        assertThat(run("./link check a; ./link check b").out()).isEqualTo("ran check a\nran check b\n");
        assertThat(Files.readAllLines(folder.resolve("builds")))
                .singleElement()
                .asString()
                .contains("-pl cli -am");
    }

    @Test
    void buildsAgainAfterASourceIsDeleted() throws Exception {
        run("./link; touch -t 202101010000 'a clone/cli/target/launcher/built'; ./link");
        assertThat(Files.readAllLines(folder.resolve("builds"))).hasSize(1);

        run("rm 'a clone/checker/src/main/A.java'; ./link");
        assertThat(Files.readAllLines(folder.resolve("builds"))).hasSize(2);
    }

    @Test
    void twoThatStartAtOnceShareOneBuild() throws Exception {
        Call both = run("export PAUSE=1; ./link a & ./link b; wait");
        assertThat(both.out().lines()).containsExactlyInAnyOrder("ran a", "ran b");
        assertThat(both.err()).containsOnlyOnce("waiting for the build in process");
        assertThat(Files.readAllLines(folder.resolve("builds"))).hasSize(1);
    }

    @Test
    void takesOverTheLockOfABuildThatDied() throws Exception {
        String script =
                "mkdir -p 'a clone/cli/target/launcher'; sh -c 'echo $$ > \"a clone/cli/target/launcher/lock\"'; ./link a";

        assertThat(run(script).out()).isEqualTo("ran a\n");
    }

    @Test
    void buildsWhereLinksCannotBeMade() throws Exception {
        assertThat(run("printf '#!/bin/sh\\nexit 1\\n' > tools/ln; chmod +x tools/ln; ./link a")
                        .out())
                .isEqualTo("ran a\n");
    }

    @Test
    void saysSoIfTheLockCannotBeMade() throws Exception {
        Call call = run("mkdir -p 'a clone/cli/target/launcher/lock'; ./link a");
        assertThat(call.exit()).isEqualTo(2);
        assertThat(call.err()).contains("lock cannot be made");
    }

    @Test
    void aFailedBuildRunsNothingAndIsTriedAgain() throws Exception {
        Call failed = run("BROKEN=1 ./link a");

        assertThat(failed.exit()).isEqualTo(2);
        assertThat(failed.out()).isEmpty();
        assertThat(failed.err()).contains("noise", "the build failed");
        assertThat(run("./link a").out()).isEqualTo("ran a\n");
    }

    private Call run(String script) throws Exception {
        return Shell.run(folder, "PATH=$PWD/tools:$PATH; " + script);
    }
}
