package org.chiral.internal.types;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chiral.Chiral;
import org.chiral.Code;
import org.chiral.Diagnostic;
import org.chiral.Programs;
import org.chiral.Result;
import org.chiral.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Instances of types that are large enough for a substitution to wait in them. */
class LargeInstancesTest {
    /** Copying the type at each of this many steps would pass the limit on types. */
    private static final int N = 2_000;

    private static final String FIRST =
            "forall " + each(N, i -> "a" + i + " ") + ". " + each(N, i -> "a" + i + " -> ") + "a0";
    private static final String WIDE = "type Wide a = " + "a * ".repeat(100) + "a\n";

    private static String each(int count, IntFunction<String> text) {
        return IntStream.range(0, count).mapToObj(text).collect(Collectors.joining());
    }

    private static Result last(String program, String discipline) {
        return Programs.last(Programs.lam(program), discipline);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cbv", "cbn", "standard"})
    void eachOfManyTypeArgumentsReachesItsOwnVariable(String discipline) {
        String call =
                "assume f : " + FIRST + "\ndef it = f [Bool]" + " [Int]".repeat(N - 1) + " true" + " 1".repeat(N - 2);
        assertThat(last(call + " 1", discipline)).satisfies(result -> {
            assertThat(result.verdict()).isEqualTo(Verdict.OK);
            assertThat(result.type().orElseThrow().canonical()).isEqualTo("Bool");
        });
        assertThat(last(call + " true", discipline).diagnostics())
                .extracting(Diagnostic::code)
                .containsExactly(Code.MISMATCH);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cbv", "cbn", "standard"})
    void manyTypeAbstractionsMayRenameTheirVariables(String discipline) {
        String lambdas = "def it : " + FIRST + " = " + each(N, i -> "/\\b" + i + ". ") + each(N, i -> "\\x" + i + ". ");
        assertThat(last(lambdas + "(x0 : b0)", discipline).verdict()).isEqualTo(Verdict.OK);
        assertThat(last(lambdas + "x1", discipline).diagnostics().get(0).message())
                .contains("b0", "b1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"cbv", "cbn"})
    void manyUsesAtOneArgumentShareAnInstance(String discipline) {
        String program = "assume f : forall a. " + "a -> ".repeat(N) + "a\ndef it : Int = "
                + "let g = f [Int] in let h = f [Bool] in ".repeat(N) + "1";
        assertThat(last(program, discipline).verdict()).isEqualTo(Verdict.OK);
    }

    @Test
    void smallInstancesNeverAddUpToTheLimit() {
        String program = "assume f : forall a. " + "a -> ".repeat(90) + "a\ndef it : Int = "
                + "let g = f [Int * Int] in ".repeat(12_000) + "1";
        assertThat(last(program, "standard").verdict()).isEqualTo(Verdict.OK);
    }

    @Test
    void largeInstancesThatAllDifferMeetTheLimit() {
        String program = each(N, i -> "type A" + i + "\n") + "assume f : forall a. " + "a -> ".repeat(N)
                + "a\ndef it : Int = " + each(N, i -> "let g = f [A" + i + "] in ") + "1";
        assertThat(new Chiral().check(Programs.lam(program), "cbv").diagnostics())
                .extracting(Diagnostic::code)
                .containsExactly(Code.LIMIT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cbv", "cbn", "standard"})
    void anArgumentIsNotCapturedByALaterQuantifier(String discipline) {
        String recursive = WIDE + "def rec f : forall a b. Wide (a -> b) -> b -> a = /\\a. /\\b. \\w. \\y. ";
        assertThat(last(recursive + "f [a] [b] w y", discipline).verdict()).isEqualTo(Verdict.OK);
        assertThat(last(recursive + "f [b] [a] w y", discipline).verdict()).isEqualTo(Verdict.ILL_TYPED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cbv", "cbn"})
    void aliasesAreKept(String discipline) {
        assertThat(last(WIDE + "assume f : forall a b. Wide a -> Wide b\ndef it = f [Int]", discipline)
                        .type()
                        .orElseThrow()
                        .written())
                .isEqualTo("forall b. Wide Int -> Wide b");
    }

    @ParameterizedTest
    @ValueSource(strings = {"cbv", "cbn"})
    void aGraphThatDoublesUnderQuantifiersStaysShared(String discipline) {
        String tower = "type T0 a = a\n"
                + each(
                        40,
                        i -> "type T%d a = (forall b. b -> T%2$d a) * (forall c. c -> T%2$d a)\n".formatted(i + 1, i));
        assertThat(last(tower + "assume f : forall a. T40 a\ndef it : T40 Int = f [Int]", discipline)
                        .verdict())
                .isEqualTo(Verdict.OK);
    }

    /** The expected instance is written out as text. */
    @ParameterizedTest
    @ValueSource(strings = {"cbv", "cbn", "standard"})
    void aPartialInstanceIsTheWrittenOne(String discipline) {
        Random random = new Random(6);
        for (int round = 0; round < 40; round++) {
            int variables = 2 + random.nextInt(30);
            int given = 1 + random.nextInt(variables - 1);
            int[] uses = random.ints(80, 0, variables).toArray();
            String[] arguments = random.ints(given, 0, 3)
                    .mapToObj(i -> new String[] {"Int", "A", "(forall a1. a1 -> A)"}[i])
                    .toArray(String[]::new);
            String general = each(variables, i -> "forall a" + i + ". ")
                    + each(uses.length, i -> "a" + uses[i] + " -> ") + "Unit";
            String instance = each(variables - given, i -> "forall a" + (given + i) + ". ")
                    + each(uses.length, i -> (uses[i] < given ? arguments[uses[i]] : "a" + uses[i]) + " -> ");
            String program = "type A\nassume f : " + general + "\ndef it : " + instance + "%s = f"
                    + each(given, i -> " [" + arguments[i] + "]");
            assertThat(last(program.formatted("Unit"), discipline).verdict())
                    .as(program)
                    .isEqualTo(Verdict.OK);
            assertThat(last(program.formatted("Int"), discipline).verdict())
                    .as(program)
                    .isEqualTo(Verdict.ILL_TYPED);
        }
    }
}
