package org.chiral;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The typing outcomes of {@code conformance/expected.tsv}, and the caret marks of {@code conformance/blame.*}. */
class ConformanceTest {
    private static final Path CASES = Path.of("..", "conformance");
    private static final java.util.regex.Pattern MARK = java.util.regex.Pattern.compile("--\\s*(\\^+) (.*): (\\S+)");

    private record Row(
            String file, String item, String discipline, String verdict, String missing, String type, String context) {}

    private final Map<List<String>, Report> reports = new HashMap<>();

    @TestFactory
    Stream<DynamicTest> outcomes() throws IOException {
        return Files.readAllLines(CASES.resolve("expected.tsv")).stream()
                .skip(1)
                .map(line -> line.split("\t", -1))
                .map(cell -> new Row(cell[0], cell[1], cell[2], cell[3], cell[4], cell[5], cell[6]))
                .map(row -> dynamicTest(row.file + " " + row.item + " " + row.discipline, () -> check(row)));
    }

    private void check(Row row) throws IOException {
        Result result = Programs.result(report(row.file, row.discipline), row.item);
        assertThat(result.verdict().id()).as("%s", result.diagnostics()).isEqualTo(row.verdict);
        if (!row.missing.isEmpty()) {
            assertThat(result.diagnostics())
                    .filteredOn(diagnostic -> diagnostic.code() == Code.MISSING_ANNOTATION)
                    .hasSize(Integer.parseInt(row.missing));
        }
        if (!row.type.isEmpty()) {
            assertThat(nameless(result.type().orElseThrow().canonical())).isEqualTo(nameless(row.type));
        }
        if (!row.context.isEmpty()) {
            assertThat(new TreeMap<>(result.context())
                            .entrySet().stream()
                                    .map(entry -> entry.getKey() + " : "
                                            + entry.getValue().canonical())
                                    .collect(Collectors.joining("; ")))
                    .isEqualTo(row.context);
        }
    }

    @ParameterizedTest
    @CsvSource({"blame.lam, cbv", "blame.lam, cbn", "blame.llam, cbv", "blame.llam, cbn"})
    void eachMarkIsTheOneDiagnosticOfItsLine(String file, String discipline) throws IOException {
        List<String> expected = new ArrayList<>();
        List<String> lines = Files.readAllLines(CASES.resolve(file));
        int marked = 0;
        for (int i = 0; i < lines.size(); i++) {
            Matcher mark = MARK.matcher(lines.get(i));
            if (!mark.matches()) {
                marked = i + 1;
            } else if (mark.group(2).contains(discipline)) {
                expected.add(mark.group(3) + " " + new Range(marked, mark.start(1) + 1, marked, mark.end(1) + 1));
            }
        }
        assertThat(report(file, discipline).results().stream()
                        .flatMap(result -> result.diagnostics().stream())
                        .map(diagnostic -> diagnostic.code().id() + " " + diagnostic.range()))
                .isNotEmpty()
                .containsExactlyElementsOf(expected);
    }

    /** A type, with a number for each variable that it binds. */
    private static String nameless(String type) {
        Map<String, String> numbers = new HashMap<>();
        return java.util.regex.Pattern.compile("(forall )?(\\w+)").matcher(type).replaceAll(word -> {
            if (word.group(1) == null) {
                return numbers.getOrDefault(word.group(), word.group());
            }
            numbers.put(word.group(2), "#" + numbers.size());
            return "forall " + numbers.get(word.group(2));
        });
    }

    private Report report(String file, String discipline) throws IOException {
        Source source = new Source(file, Language.ofFile(file).orElseThrow(), Files.readString(CASES.resolve(file)));
        Chiral chiral = new Chiral().withTarget(file.startsWith("lnl-") ? Target.LNL : Target.L);
        return reports.computeIfAbsent(
                List.of(file, discipline),
                key -> "core".equals(discipline) ? chiral.check(source) : chiral.check(source, discipline));
    }
}
