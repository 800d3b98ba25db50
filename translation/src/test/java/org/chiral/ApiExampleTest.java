package org.chiral;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ApiExampleTest {
    @ParameterizedTest
    @ValueSource(strings = {"# The Java API", "## EMF models"})
    void theProgramInTheDocsPrintsWhatTheDocsSay(String heading, @TempDir Path folder)
            throws IOException, InterruptedException {
        String whole = Files.readString(Path.of("..", "docs", "api.md"));
        String page = whole.substring(whole.indexOf(heading));
        Path program = Files.writeString(folder.resolve("Example.java"), block(page, "java"));
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(java, "-cp", System.getProperty("java.class.path"), program.toString())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .isEqualToNormalizingNewlines(block(page, "text"));
        assertThat(process.waitFor()).isZero();
    }

    private static String block(String page, String language) {
        int start = page.indexOf('\n', page.indexOf("```" + language)) + 1;
        return page.substring(start, page.indexOf("```", start));
    }
}
