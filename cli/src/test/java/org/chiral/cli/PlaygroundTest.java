package org.chiral.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What is refused before anything is built. The site itself is tested in the module {@code playground}. */
class PlaygroundTest {
    @Test
    void aPageOfTheUsersOwnIsNotReplaced(@TempDir Path folder) throws IOException {
        Path page = Files.writeString(folder.resolve("index.html"), "mine");

        assertThat(Call.chiral("playground", "--output", folder.toString()).transcript())
                .endsWith("this folder holds other files; name a new or an empty one\n[exit 2]\n");
        assertThat(Call.chiral("playground", "--output", page.toString()).err()).contains("this is not a folder");
        assertThat(page).hasContent("mine");
    }

    @Test
    void aPortMustBeOne() {
        assertThat(Call.chiral("playground", "--port", "70000").err()).contains("from 0 to 65535");
    }
}
