package org.chiral.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.chiral.Chiral;
import org.chiral.Language;
import org.chiral.Range;
import org.chiral.Report;
import org.chiral.Source;
import org.chiral.Target;
import org.chiral.internal.Finding;
import org.chiral.surface.Span;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Mutated examples are read afresh and as an edit, which must agree, and go through every discipline. An exception, a hang
 * or a range outside the text fails. {@code -Dfuzz.cases} and {@code -Dfuzz.seed} give a longer or another run.
 */
class FuzzTest {
    private static final int CASES = Integer.getInteger("fuzz.cases", 200);
    private static final long SEED = Long.getLong("fuzz.seed", 1);

    private static List<Source> examples(Language language) throws Exception {
        List<Source> sources = new ArrayList<>();
        String more = language == Language.EMB ? "src/main/resources" : "../conformance";
        for (String folder : List.of("../dsl/src/test/resources/programs", "../examples", more)) {
            try (Stream<Path> files = Files.walk(Path.of(folder))) {
                for (Path file : files.filter(path -> path.toString().endsWith("." + language.extension()))
                        .sorted()
                        .toList()) {
                    sources.add(Source.read(file));
                }
            }
        }
        return sources;
    }

    @ParameterizedTest
    @EnumSource(Language.class)
    void noMutantCausesAnExceptionOrAHang(Language language) throws Exception {
        List<Source> examples = examples(language);
        Random random = new Random(SEED);

        Mutator mutator = new Mutator(random);
        ItemReader<Span> editor = new ItemReader<>(language, Lowering.spans());
        int malformed = 0;
        String text = "";
        for (int i = 0; i < CASES; i++) {
            // Five mutants in a row come from one example, each from the last, as edits would. The first three parse.
            text = i % 5 == 0 ? examples.get(i / 5 % examples.size()).text() : text;
            text = i % 5 < 3 ? mutator.reword(language, text) : mutator.damage(language, text);
            Source mutant = new Source("mutant", language, text);
            Chiral chiral =
                    new Chiral().withInference(random.nextBoolean()).withTarget(Target.values()[random.nextInt(2)]);
            try {
                malformed += assertTimeoutPreemptively(Duration.ofMinutes(1), () -> survives(mutant, chiral, editor))
                        ? 0
                        : 1;
            } catch (RuntimeException | AssertionError | StackOverflowError e) {
                throw new AssertionError("case " + i + " of seed " + SEED + ":\n" + text, e);
            }
        }
        assertThat(malformed).as("mutants with a syntax error").isStrictlyBetween(CASES / 10, CASES);
        System.out.printf("%s: %d mutants, %d with a syntax error%n", language, CASES, malformed);
    }

    /** Returns whether the mutant parses. */
    private static boolean survives(Source mutant, Chiral chiral, ItemReader<Span> editor) {
        Document<Span> fresh = new ItemReader<>(mutant.language(), Lowering.spans()).read(mutant);
        assertThat(outline(editor.read(mutant))).as("read after an edit").isEqualTo(outline(fresh));
        for (Finding finding : fresh.findings()) {
            assertThat(finding.span().text()).isNotEmpty();
            assertThat(finding.message())
                    .doesNotContain("viable", "mismatched input", "<EOF>", "``")
                    .hasLineCount(1);
        }
        Report report = chiral.compare(mutant);
        Stream.concat(
                        report.diagnostics().stream(),
                        report.results().stream().flatMap(result -> result.diagnostics().stream()))
                .forEach(diagnostic -> assertInside(diagnostic.range(), fresh));
        return fresh.findings().isEmpty();
    }

    private static void assertInside(Range range, Document<?> document) {
        int start = document.lines().offset(range.line(), range.column());
        int end = document.lines().offset(range.endLine(), range.endColumn());
        assertThat(start).isLessThan(end);
        assertThat(document.lines().range(start, end)).isEqualTo(range);
    }

    private static List<String> outline(Document<Span> document) {
        return Stream.concat(
                        document.items().stream().map(span -> document.range(span) + span.text()),
                        document.findings().stream().map(finding -> document.range(finding.span()) + finding.message()))
                .toList();
    }
}
