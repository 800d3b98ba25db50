package org.chiral.internal.annotate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiral.Annotated;
import org.chiral.Chiral;
import org.chiral.Code;
import org.chiral.Diagnostic;
import org.chiral.Discipline;
import org.chiral.Language;
import org.chiral.Programs;
import org.chiral.Report;
import org.chiral.Result;
import org.chiral.Source;
import org.chiral.Target;
import org.chiral.Verdict;
import org.chiral.core.internal.DeepStack;
import org.chiral.embedding.Embedding;
import org.chiral.internal.driver.Disciplines;
import org.chiral.internal.driver.Driver;
import org.chiral.internal.driver.Remedies;
import org.chiral.internal.driver.Settings;
import org.chiral.internal.read.Document;
import org.chiral.surface.Item;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Seeded properties of inference and its edits. {@code -Dprograms=N} makes a longer run. */
class AnnotatePropertiesTest {
    private static final int PROGRAMS = Integer.getInteger("programs", 8);
    private static final int ATTEMPTS = 40;

    @ParameterizedTest
    @CsvSource({
        "LAM, cbv, L",
        "LAM, cbn, L",
        "LAM, cbv, LNL",
        "LAM, standard, L",
        "LAM, cocontextual, L",
        "LLAM, cbv, L",
        "LLAM, cbn, L",
        "LLAM, cocontextual, L"
    })
    void theOutputPassesAtTheSameTypesAndIsItsOwnOutput(Language language, String discipline, Target target) {
        Chiral chiral = new Chiral().withTarget(target);
        int changed = 0;
        for (int seed = 0; seed < PROGRAMS; seed++) {
            Source source = program(language, seed, discipline, target);
            Annotated annotated = chiral.annotate(source, discipline);
            String story = "seed " + seed + ":\n" + source.text() + "\n"
                    + annotated.source().text();
            Report report = chiral.check(annotated.source(), discipline);
            assertThat(report.diagnostics()).as(story).isEmpty();
            assertThat(report.results())
                    .as(story)
                    .flatExtracting(Result::diagnostics)
                    .isEmpty();
            // By value, only inference shows the type of an `eval` that needs no annotation.
            assertThat(shapes(report))
                    .as(story)
                    .zipSatisfy(
                            shapes(annotated.report()),
                            (shape, inferred) -> assertThat(shape).isIn(inferred, "_"));
            assertThat(chiral.annotate(annotated.source(), discipline).source())
                    .as(story)
                    .isEqualTo(annotated.source());
            // Parameters that go after a `\` lose their `=`, and a result type moves behind the body.
            String kept = seed % 2 == 0
                    ? source.text()
                    : source.text().replaceAll("( : [^=:]*)? =", "").replace(" ", "");
            assertThat(isSubsequence(kept, annotated.source().text())).as(story).isTrue();
            changed += annotated.source().equals(source) ? 0 : 1;
        }
        assertThat(changed).isGreaterThan(PROGRAMS / 2);
    }

    /** Each item of the file is accepted by some embedding, with inference or without, and many by only one. */
    @ParameterizedTest
    @CsvSource({"LAM, ", "LAM, cbv", "LAM, cbn", "LLAM, "})
    void whatWasAcceptedStaysAcceptedAndKeepsItsComments(Language language, @Nullable String discipline) {
        Chiral chiral = new Chiral();
        int withheld = 0;
        for (int seed = 0; seed < PROGRAMS; seed++) {
            Source source = commented(mixed(language, seed));
            Annotated annotated = discipline == null ? chiral.annotate(source) : chiral.annotate(source, discipline);
            String text = annotated.source().text();
            String story = "seed " + seed + ":\n" + source.text() + "\n" + text;
            assertThat(accepted(chiral.check(annotated.source())))
                    .as(story)
                    .containsAll(accepted(chiral.check(source)));
            assertThat(items(text)).as(story).isEqualTo(items(source.text())).isNotEmpty();
            withheld += annotated.report().diagnostics().size();
        }
        if (language == Language.LAM && !"cbn".equals(discipline)) {
            assertThat(withheld).isPositive();
        }
    }

    private static Source mixed(Language language, int seed) {
        Driver driver = new Driver();
        Driver inferring = new Driver();
        Predicate<String> accepted = text -> {
            Document<Item> document = driver.read(new Source("random", language, text));
            List<Embedding> both = Disciplines.BUILT_IN.embeddings();
            return document.findings().isEmpty()
                    && Stream.of(
                                    driver.analyse(document, both, Settings.DEFAULT),
                                    inferring.analyse(document, both, new Settings(Target.L, true)))
                            .flatMap(analysis -> analysis.passes().stream())
                            .map(pass -> pass.entries()
                                    .get(pass.entries().size() - 1)
                                    .outcome())
                            .anyMatch(last -> last != null && last.verdict() == Verdict.OK);
        };
        return new Source(
                "random",
                language,
                DeepStack.call(
                        () -> new Scribbler(language, seed).withUnconstrained().program(ATTEMPTS, accepted)));
    }

    /** Puts a numbered comment above each item, and one at its end. */
    private static Source commented(Source source) {
        String[] items = source.text().split("(?m)^(?=type|assume|def|eval)");
        return new Source(
                source.name(),
                source.language(),
                IntStream.range(0, items.length)
                        .mapToObj(i -> "-- above " + i + "\n" + items[i].strip() + " -- after " + i + "\n")
                        .collect(Collectors.joining()));
    }

    /** The number of each item that stands alone between its two comments, with its keyword. */
    private static List<String> items(String text) {
        return Pattern.compile("-- above (\\d+)\n(\\w+).*(?:\n  .*)* -- after \\1\n")
                .matcher(text)
                .results()
                .map(item -> item.group(1) + item.group(2))
                .toList();
    }

    private static List<String> accepted(Report report) {
        return report.results().stream()
                .filter(result -> result.verdict() == Verdict.OK)
                .map(result -> result.item() + " " + result.discipline())
                .toList();
    }

    /** The standard discipline compares types for equality, so what it accepts has a System F typing. */
    @Test
    void whatTheStandardDisciplineAcceptsBothEmbeddingsAccept() {
        for (int seed = 0; seed < PROGRAMS; seed++) {
            Source source = program(Language.LAM, seed, "standard", Target.L);
            assertThat(new Chiral().withInference(true).check(source).results())
                    .as(source.text())
                    .flatExtracting(Result::diagnostics)
                    .isEmpty();
            Source annotated = new Chiral().annotate(source).source();
            assertThat(new Chiral().check(annotated).results())
                    .as(annotated.text())
                    .flatExtracting(Result::diagnostics)
                    .isEmpty();
            assertThat(new Chiral().annotate(annotated).source()).isEqualTo(annotated);
        }
    }

    @ParameterizedTest
    @CsvSource({"LAM, cbv", "LAM, cbn", "LAM, standard", "LLAM, cbv", "LLAM, cbn", "LLAM, cocontextual"})
    void aFixFillsItsSiteAndTheRemedyFillsThemAll(Language language, String discipline) {
        int fixes = 0;
        for (int seed = 0; seed < PROGRAMS; seed++) {
            Source source = program(language, seed, discipline, Target.L);
            List<Result> results = new Chiral().check(source, discipline).results();
            for (int i = 0; i < results.size(); i++) {
                List<Diagnostic> missing = results.get(i).diagnostics();
                if (results.get(i).verdict() == Verdict.NEEDS_ANNOTATION
                        && !missing.get(seed % missing.size()).fix().isEmpty()) {
                    Source fixed = new Source(
                            source.name(),
                            language,
                            Programs.applied(
                                    source, missing.get(seed % missing.size()).fix()));
                    assertThat(new Chiral()
                                    .check(fixed, discipline)
                                    .results()
                                    .get(i)
                                    .diagnostics())
                            .as(fixed.text())
                            .hasSizeLessThan(missing.size())
                            .allMatch(left -> left.code() == Code.MISSING_ANNOTATION);
                    Source mended = new Source(
                            source.name(),
                            language,
                            Programs.applied(
                                    source,
                                    new Remedies(Disciplines.BUILT_IN, Settings.DEFAULT, source).of(results.get(i))));
                    assertThat(new Chiral()
                                    .check(mended, discipline)
                                    .results()
                                    .get(i)
                                    .verdict())
                            .as(mended.text())
                            .isEqualTo(Verdict.OK);
                    fixes++;
                }
            }
        }
        assertThat(fixes).isGreaterThan(PROGRAMS);
    }

    private static Source program(Language language, int seed, String discipline, Target target) {
        Driver driver = new Driver();
        List<Discipline> chosen = List.of(Disciplines.BUILT_IN.named(discipline));
        Function<String, Source> source = text -> new Source("random", language, text);
        Scribbler scribbler = new Scribbler(language, seed);
        return source.apply(DeepStack.call(() -> (seed % 2 == 0 ? scribbler : scribbler.withDeclaredTypes())
                .program(
                        ATTEMPTS,
                        text -> driver.analyse(driver.read(source.apply(text)), chosen, new Settings(target, true))
                                .report()
                                .accepted())));
    }

    /** The types, less the names of opaque types and variables, which annotating may change. */
    private static List<String> shapes(Report report) {
        return report.results().stream()
                .map(result -> result.type().orElseThrow().canonical().replaceAll("\\b[A-Za-z]\\d*\\b(/\\d+)?", "?"))
                .toList();
    }

    private static boolean isSubsequence(String shorter, String longer) {
        int matched = 0;
        for (int i = 0; i < longer.length() && matched < shorter.length(); i++) {
            matched += longer.charAt(i) == shorter.charAt(matched) ? 1 : 0;
        }
        return matched == shorter.length();
    }
}
