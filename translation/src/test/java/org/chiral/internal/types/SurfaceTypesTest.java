package org.chiral.internal.types;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chiral.Chiral;
import org.chiral.Code;
import org.chiral.Programs;
import org.chiral.Report;
import org.chiral.Source;
import org.chiral.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SurfaceTypesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            (Int -> Int) -> (Int -> Int)            # (Int -> Int) -> Int -> Int
            ((Int * Int) * Int) + (Unit + Unit)     # (Int * Int) * Int + Bool
            Int * (Void + Int)                      # Int * (Void + Int)
            (forall a. a) -> (forall a. a)          # (forall a. a) -> forall a. a
            (Int -> forall a. a) -> Int             # (Int -> forall a. a) -> Int
            Const (Const Int)                       # forall a. a -> forall a1. a1 -> Int
            forall a. Const a                       # forall a. forall a1. a1 -> a
            Const a                                 # forall a1. a1 -> a
            """)
    void typesPrintWithTheFewestBracketsAndNoCapture(String written, String canonical) {
        Source source = Programs.lam("type a\ntype Const b = forall a. a -> b\nassume x : " + written + "\ndef it = x");
        assertThat(Programs.last(source, "cbv").type().orElseThrow().canonical())
                .isEqualTo(canonical);
    }

    @Test
    void anInstanceKeepsTheAliasesThatWereWritten() {
        Source source = Programs.lam("type Two a = a * a\nassume f : forall a. a -> Two (Two a)\ndef it = f [Int] 1");
        assertThat(Programs.last(source, "cbn").type().orElseThrow().written()).isEqualTo("Two (Two Int)");
    }

    @Test
    void aLongChainOfInstancesStaysWithinTheLimitOnTypes() {
        String chain =
                "assume f : " + "forall a. a -> ".repeat(3_000) + "Int\ndef it : Int = f" + " [Int] 1".repeat(3_000);
        assertThat(new Chiral().check(Programs.lam(chain)).accepted()).isTrue();
    }

    @Test
    void aSharedTypeIsCutRatherThanUnfolded() {
        String lets = IntStream.range(0, 200)
                .mapToObj(i -> "let x%d = (x%d, x%d) in ".formatted(i + 1, i, i))
                .collect(Collectors.joining("", "let x0 = 1 in ", "x200"));
        Report report = new Chiral().check(Programs.lam("def big = " + lets + "\ndef wrong : Int = big"), "cbn");
        assertThat(Programs.result(report, "big").type().orElseThrow().canonical())
                .endsWith("…")
                .hasSizeLessThan(2_000);
        assertThat(Programs.result(report, "wrong").diagnostics().get(0).message())
                .contains("…")
                .hasSizeLessThan(400);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cbv", "cbn"})
    void twoTowersOfAliasesAreComparedAsGraphs(String discipline) {
        String towers = IntStream.range(0, 200)
                .mapToObj(i -> "type S%2$d a = S%1$d a * S%1$d a\ntype T%2$d = T%1$d * T%1$d\n".formatted(i, i + 1))
                .collect(
                        Collectors.joining("", "type S0 a = a\ntype T0 = Int\n", "def it : S200 Int -> T200 = \\x. x"));
        assertThat(Programs.last(Programs.lam(towers), discipline).verdict()).isEqualTo(Verdict.OK);
    }

    @Test
    void aliasesThatDoubleAGraphMeetTheLimit() {
        String tower = IntStream.range(0, 40)
                .mapToObj(i -> "type T%2$d a = T%1$d (T%1$d a)\n".formatted(i, i + 1))
                .collect(Collectors.joining("", "type T0 a = a * Int\n", "assume x : T40 Int"));
        assertThat(new Chiral()
                        .check(Programs.lam(tower), "cbv")
                        .diagnostics()
                        .get(0)
                        .code())
                .isEqualTo(Code.LIMIT);
    }

    @Test
    void aChainOfAliasesIsExpandedOnlyWhereItIsUsed() {
        String chain = IntStream.range(0, 19_000)
                .mapToObj(i -> "type T%d a = T%d (a * Int)\n".formatted(i + 1, i))
                .collect(Collectors.joining("", "type T0 a = a\n", "def f : T19000 Int -> Int = \\p. snd p"));
        assertThat(new Chiral().check(Programs.lam(chain), "cbv").accepted()).isTrue();
    }

    @Test
    void anAliasKeepsTheMeaningsThatItsNamesHadAtItsDefinition() {
        String program = "type A = Int\ntype P a = A * a\ntype A = Unit\ndef p : P A = (1, ())";
        assertThat(new Chiral().check(Programs.lam(program)).accepted()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"cbv", "cbn"})
    void quantifiersNestDeeply(String discipline) {
        String quantifiers =
                IntStream.range(0, 9_000).mapToObj(i -> "a" + i + ". ").collect(Collectors.joining("@", "@", ""));
        String program = "def f : " + quantifiers.replace("@", "forall ") + "a0 -> a0 = "
                + quantifiers.replace("@", "/\\") + "\\x. x\n" + "eval f" + " [Int]".repeat(9_000) + " 1";
        assertThat(new Chiral().check(Programs.lam(program), discipline).accepted())
                .isTrue();
    }
}
