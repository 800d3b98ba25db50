package org.chiral.internal.annotate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Function;
import org.chiral.Annotated;
import org.chiral.Chiral;
import org.chiral.Code;
import org.chiral.Diagnostic;
import org.chiral.Discipline;
import org.chiral.Language;
import org.chiral.Report;
import org.chiral.Result;
import org.chiral.Source;
import org.chiral.Target;
import org.chiral.Verdict;
import org.chiral.core.internal.DeepStack;
import org.chiral.internal.driver.Disciplines;
import org.chiral.internal.driver.Driver;
import org.chiral.internal.driver.Settings;
import org.chiral.internal.infer.Remedies;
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
            assertThat(shapes(report)).as(story).isEqualTo(shapes(annotated.report()));
            assertThat(chiral.annotate(annotated.source(), discipline).source())
                    .as(story)
                    .isEqualTo(annotated.source());
            assertThat(isSubsequence(source.text(), annotated.source().text()))
                    .as(story)
                    .isTrue();
            changed += annotated.source().equals(source) ? 0 : 1;
        }
        assertThat(changed).isGreaterThan(PROGRAMS / 2);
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
                            FixesTest.applied(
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
                            FixesTest.applied(source, new Remedies(new Chiral(), source).of(results.get(i))));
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
        return source.apply(DeepStack.call(() -> new Scribbler(language, seed)
                .program(
                        ATTEMPTS,
                        text -> driver.analyse(driver.read(source.apply(text)), chosen, new Settings(target, true))
                                .report()
                                .accepted())));
    }

    /** The types, less the names of opaque types and variables, which annotating may change. */
    private static List<String> shapes(Report report) {
        return report.results().stream()
                .map(result -> result.type().orElseThrow().canonical().replaceAll("\\b[A-Za-z]\\d*\\b", "?"))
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
