package org.chiral.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a command writes grows with the program, and not with the square of its depth. */
class DeepProgramsTest {

    @ParameterizedTest
    @ValueSource(
            strings = {
                "check",
                "compare",
                "compare --format json",
                "compare --format html",
                "translate",
                "translate --format xmi",
                "run",
                "annotate",
                "fmt",
                "verify"
            })
    void aCallWithManyArguments(String command) {
        assertThat(written(command, 2_000)).isBetween(1, written(command, 1_000) * 5 / 2);
    }

    private static int written(String command, int depth) {
        String program = "def f : " + "Int -> ".repeat(depth) + "Int = " + "\\x. ".repeat(depth) + "x\neval f"
                + " 1".repeat(depth);
        Call call = Call.piping(program, (command + " --language lam -").split(" "));
        assertThat(call.exit()).as(call.err()).isZero();
        return call.out().length();
    }

    @Test
    void theTranslationOfNestedQuantifiersNamesTheirTypes() {
        assertThat(translated(2_000).length()).isLessThan(translated(1_000).length() * 5 / 2);
        assertThat(Call.piping(translated(100), "check", "--language", "sysl", "-")
                        .out())
                .contains("4 of 4 items accepted");
    }

    private static String translated(int depth) {
        String program = "def f : " + "forall a. ".repeat(depth) + "a -> a = " + "/\\a. ".repeat(depth)
                + "\\x. x\neval f" + " [Int]".repeat(depth) + " 1";
        Call call = Call.piping(program, "translate", "-");
        assertThat(call.exit()).as(call.err()).isZero();
        return call.out();
    }

    @Test
    void translateSaysWhenCheckCannotReadItsOutput() {
        Call deep = Call.chiral("translate", "--embedding", "cbn", "-e", "let x = 1 in ".repeat(12_000) + "x");
        assertThat(deep.exit()).isZero();
        assertThat(deep.err()).contains("`check` cannot read it", "20,000 levels");

        Call shallow = Call.chiral("translate", "--embedding", "cbn", "-e", "let x = 1 in ".repeat(100) + "x");
        assertThat(shallow.err()).isEmpty();
    }

    @Test
    void aDerivationShowsTheFirstOfManyLiveVariables() {
        String names = IntStream.range(0, 10_000).mapToObj(i -> "x" + i).collect(Collectors.joining(" + "));
        String program = "assume " + names.replace(" + ", "\nassume ") + "\neval " + names;
        String out = Call.piping(program, "explain", "--embedding", "cbv", "--language", "lam", "-")
                .out();
        assertThat(out.lines().skip(1).findFirst().orElseThrow()).endsWith("x6 : Int, x7 : Int, …");
    }

    @Test
    void verifyDoesNotUnfoldSharedTypes() {
        String aliases = IntStream.range(0, 200)
                .mapToObj(i -> "type T%d = T%d * T%d\n".formatted(i + 1, i, i))
                .collect(Collectors.joining());
        Call call = Call.piping(
                "type T0 = Int\n" + aliases + "def f : T200 -> T200 = \\x. x", "verify", "--language", "lam", "-");
        assertThat(call.out()).contains("no property fails");
    }
}
