package org.chiral.playground;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.chiral.Language;
import org.chiral.cli.internal.playground.SiteServer;
import org.chiral.cli.internal.playground.StaticSite;
import org.chiral.playground.internal.answers.Answers;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Serves the built site as {@code chiral playground} does, and has the scripts of {@code src/test/web} drive Chromium. */
class PlaygroundIT {
    private static final Path BUILD = Path.of("target");
    private static final String SKIPPED = "The playground's test is skipped: it needs npm and Chromium on the PATH.";
    private static final int LONGEST_MINUTES = 10;

    @BeforeEach
    void toolsAreThere() {
        if (onPath("npm").isEmpty() || chromium().isEmpty()) {
            assertThat(Boolean.getBoolean("playground.required"))
                    .withFailMessage("The playground's test is required, but npm or Chromium is not on the PATH.")
                    .isFalse();
            System.out.println(SKIPPED);
            Assumptions.abort(SKIPPED);
        }
    }

    @Test
    void thePageWorksAsAUserExpects() throws IOException, InterruptedException {
        node("page.test");
    }

    @TestFactory
    List<DynamicTest> theBrowserAnswersAsTheJvmDoes() throws IOException, InterruptedException {
        Answers jvm = new Answers();
        List<Interview> interviews = new ArrayList<>();
        for (Path file : programs()) {
            interviews.add(new Interview(file, jvm));
        }
        assertThat(interviews).hasSizeGreaterThan(40);
        Path requests = Files.write(
                BUILD.resolve("requests.jsonl"),
                interviews.stream()
                        .flatMap(interview -> interview.requests().stream())
                        .toList());
        Path replies = BUILD.resolve("replies.jsonl");
        node("replay", requests.toString(), replies.toString());

        List<String> browser = Files.readAllLines(replies);
        List<DynamicTest> tests = new ArrayList<>();
        int done = 0;
        for (Interview interview : interviews) {
            List<String> answers =
                    browser.subList(done, done + interview.requests().size());
            tests.add(dynamicTest(interview.file().toString(), () -> interview.expect(answers)));
            done += answers.size();
        }
        return tests;
    }

    /** Every example and conformance file, and programs on which JavaScript is apt to differ from Java. */
    private static List<Path> programs() throws IOException {
        List<Path> programs = new ArrayList<>();
        for (String folder : List.of("../examples", "../conformance", "src/test/programs")) {
            try (Stream<Path> files = Files.walk(Path.of(folder))) {
                files.filter(file -> Language.ofFile(file.toString()).isPresent())
                        .sorted()
                        .forEach(programs::add);
            }
        }
        return programs;
    }

    private static void node(String script, String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of("node", "target/web-tests/" + script + ".js"));
        command.addAll(List.of(arguments));
        Path log = BUILD.resolve(script + ".log");
        try (SiteServer server = new SiteServer(StaticSite.read(BUILD.resolve("site")), 0)) {
            ProcessBuilder builder =
                    new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
            builder.environment().put("PLAYGROUND", server.address().toString());
            builder.environment().put("CHROMIUM", chromium().orElseThrow().toString());
            Process process = builder.start();
            try {
                assertThat(process.waitFor(LONGEST_MINUTES, TimeUnit.MINUTES) && process.exitValue() == 0)
                        .withFailMessage("%s failed:%n%s", script, Files.readString(log))
                        .isTrue();
            } finally {
                process.destroy();
            }
        }
    }

    private static Optional<Path> chromium() {
        return Stream.of("chromium", "chromium-browser", "google-chrome")
                .flatMap(name -> onPath(name).stream())
                .findFirst();
    }

    private static Optional<Path> onPath(String name) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> Path.of(folder, name))
                .filter(Files::isExecutable)
                .findFirst();
    }
}
