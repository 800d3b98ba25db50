package org.chiral.cli.internal.checkout;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckoutTest {
    @Test
    void theWorkbenchIsAssembledAgainOnlyWhenOneOfItsSourcesIsNewer(@TempDir Path root) throws IOException {
        Checkout checkout = new Checkout(root, Buildable.WORKBENCH);
        Path assembled = root.resolve("ide/eclipse/workbench/target/workbench/workbench.args");
        assertThat(checkout.isCurrent()).isFalse();

        write(root.resolve("checker/src/main/Checker.java"), 0);
        write(assembled, 60);
        write(root.resolve("cli/src/main/Main.java"), 120);
        assertThat(checkout.isCurrent()).isTrue();

        write(root.resolve("checker/src/main/Checker.java"), 120);
        assertThat(checkout.isCurrent()).isFalse();
    }

    @Test
    void thePlaygroundIsAlsoMadeFromTheExamples(@TempDir Path root) throws IOException {
        Checkout checkout = new Checkout(root, Buildable.PLAYGROUND);
        write(root.resolve("playground/target/site/index.html"), 60);
        assertThat(checkout.isCurrent()).isTrue();

        write(root.resolve("examples/new.lam"), 120);
        assertThat(checkout.isCurrent()).isFalse();
    }

    private static void write(Path file, int secondsFromNow) throws IOException {
        Files.createDirectories(file.getParent());
        Files.writeString(file, "");
        Files.setLastModifiedTime(file, FileTime.from(Instant.now().plusSeconds(secondsFromNow)));
    }
}
