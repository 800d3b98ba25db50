package org.chiral.internal.judge;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.chiral.Chiral;
import org.chiral.Code;
import org.chiral.Diagnostic;
import org.chiral.Programs;
import org.chiral.Result;
import org.chiral.Source;
import org.chiral.Verdict;
import org.chiral.internal.driver.Disciplines;
import org.chiral.internal.driver.Driver;
import org.chiral.internal.driver.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InheritedDemandsTest {
    @ParameterizedTest
    @CsvSource({"cbv, false", "cocontextual, true", "cbn, true", "standard, true"})
    void theDemandsOfTwoDefinitionsConflict(String discipline, boolean infer) throws IOException {
        Source source = Programs.fault("open-variable");
        Result result = Programs.last(new Chiral().withInference(infer), source, discipline);
        assertThat(result.verdict()).isEqualTo(Verdict.ILL_TYPED);
        assertThat(result.diagnostics()).singleElement().satisfies(conflict -> {
            assertThat(conflict.code()).isEqualTo(Code.CONFLICTING_USES);
            assertThat(conflict.message()).isEqualTo("`x` is used as Int and as Bool");
            assertThat(Programs.at(source, conflict.range())).isEqualTo("b");
            assertThat(Programs.at(source, conflict.related().get(0).range())).isEqualTo("a");
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            eval a                            # x : Int * _
            def b : Int = snd x eval a + b    # x : Int * Int
            def b : Int = a eval b + snd x    # x : Int * Int
            def b : Int = a eval b + x        # `x` is used as Int * _ and as Int
            def b : Int = x eval a            # x : Int * _
            assume x eval x + a               # x : Int, x/2 : Int * _
            def a : Int = 1 eval a + x        # x : Int
            """)
    void anItemDemandsWhatItsDefinitionsDo(String rest, String expected) {
        assertThat(demands(Programs.last(Programs.lam("assume x def a : Int = fst x " + rest), "cbv")))
                .isEqualTo(expected);
    }

    @Test
    void aTypeThatInferenceMadeUpIsNoDemand() {
        Source source = Programs.lam("assume x def a = fst x + 1 def b = snd x + 1 eval a + b");
        assertThat(demands(Programs.last(new Chiral().withInference(true), source, "cbn")))
                .isEqualTo("x : Int * Int");
    }

    @ParameterizedTest
    @ValueSource(strings = {"cbv", "cbn"})
    void inferenceStartsFromWhatIsInherited(String discipline) {
        Source source = Programs.lam("assume x def a : Int = x eval ((\\y. y) x, a)");
        assertThat(demands(Programs.last(new Chiral().withInference(true), source, discipline)))
                .isEqualTo("x : Int");
    }

    @Test
    void anEditOfABodyReachesItsUsersInALongFile() {
        Driver driver = new Driver();
        for (String half : List.of("fst", "snd")) {
            Source source = Programs.lam(
                    "assume x\ndef a : Int = " + half + " x\n" + "def a : Int = a + 1\n".repeat(300) + "eval a");
            List<Result> results = driver.analyse(driver.read(source), List.of(Disciplines.BY_VALUE), Settings.DEFAULT)
                    .report()
                    .results();
            assertThat(demands(results.get(301))).isEqualTo("fst".equals(half) ? "x : Int * _" : "x : _ * Int");
        }
    }

    private static String demands(Result result) {
        return result.verdict() == Verdict.OK
                ? result.context().entrySet().stream()
                        .map(open -> open.getKey() + " : " + open.getValue().canonical())
                        .collect(Collectors.joining(", "))
                : result.diagnostics().stream().map(Diagnostic::message).collect(Collectors.joining("; "));
    }
}
