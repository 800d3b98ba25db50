package org.chiral.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.chiral.Chiral;
import org.chiral.Language;
import org.chiral.Source;
import org.chiral.Verdict;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The examples that say in their own comments what becomes of them, under both embeddings. */
class ProgramExamplesTest {
    static final String FOLDER = "examples/programs/";

    private static final String SITES = "sites.lam";

    static List<Arguments> programs() throws IOException {
        try (Stream<Path> files = Files.list(Call.ROOT.resolve(FOLDER))) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> !name.equals(SITES))
                    .sorted()
                    .flatMap(name -> Stream.of(Arguments.of(name, "cbv"), Arguments.of(name, "cbn")))
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("programs")
    void givesItsValuesWithInferenceAndWithItsAnnotations(String name, String embedding, @TempDir Path folder)
            throws IOException {
        List<String> expected =
                found("(?m)^-- (value|printed): (.*)", Files.readString(Call.ROOT.resolve(FOLDER + name)));
        Call annotated = Call.chiral("annotate", "--embedding", embedding, FOLDER + name);
        Path explicit = Files.writeString(folder.resolve(name), annotated.out().replace("\ninfer\n", "\n"));
        for (String file : List.of(FOLDER + name, explicit.toString())) {
            Call run = Call.chiral("run", "--embedding", embedding, file);
            assertThat(run.exit()).as(run.transcript()).isZero();
            assertThat(found("(?m)^  (value|printed) +(.*)", run.out()))
                    .isNotEmpty()
                    .isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @CsvSource({"cbv, by value", "cbn, by name"})
    void onlyTheMarkedItemsNeedAnnotations(String embedding, String title) throws IOException {
        String text = Files.readString(Call.ROOT.resolve(FOLDER + SITES));
        assertThat(new Chiral()
                        .check(new Source(SITES, Language.LAM, text), embedding)
                        .results())
                .filteredOn(result -> result.verdict() != Verdict.OK)
                .extracting(
                        result -> result.item() + " " + result.verdict().id().replace('-', ' '))
                .isNotEmpty()
                .isEqualTo(found("def (\\w+) .*\n-- (needs) an annotation .*" + title, text).stream()
                        .map(item -> item + " annotation")
                        .toList());
    }

    private static List<String> found(String regex, String text) {
        return Pattern.compile(regex)
                .matcher(text)
                .results()
                .map(match -> match.group(1) + " " + match.group(2))
                .toList();
    }
}
