package org.chiral.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chiral.Language;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each example {@code X} has a transcript {@code X.out}. Its {@code $ chiral} lines are run again. */
class ExamplesTest {
    private static final String PROMPT = "$ chiral ";

    static List<String> examples() throws IOException {
        try (Stream<Path> files = Files.walk(Call.ROOT.resolve("examples"))) {
            return files.map(file -> Call.ROOT.relativize(file).toString().replace('\\', '/'))
                    .filter(name -> Language.ofFile(name).isPresent()
                            && !name.contains("/target/")
                            && !name.startsWith(ProgramExamplesTest.FOLDER))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void givesItsTranscript(String example) throws IOException {
        Path transcript = Call.ROOT.resolve(example + ".out");
        List<String> commands = Files.exists(transcript)
                ? Files.readAllLines(transcript).stream()
                        .filter(line -> line.startsWith(PROMPT))
                        .map(line -> line.substring(PROMPT.length()))
                        .toList()
                : List.of("check " + example);
        List<Call> calls = commands.stream()
                .map(command -> Call.chiral(command.split(" ")))
                .toList();

        assertThat(calls)
                .isNotEmpty()
                .allSatisfy(call -> assertThat(call.exit()).as(call.err()).isLessThan(2));
        Golden.assertMatches(transcript, calls.stream().map(Call::transcript).collect(Collectors.joining("\n")));
    }
}
