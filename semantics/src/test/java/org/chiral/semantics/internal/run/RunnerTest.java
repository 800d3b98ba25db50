package org.chiral.semantics.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chiral.Chiral;
import org.chiral.Language;
import org.chiral.Source;
import org.chiral.Target;
import org.chiral.internal.driver.Disciplines;
import org.chiral.internal.driver.Driver;
import org.chiral.internal.driver.Settings;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunnerTest {
    private static final Path CASES = Path.of("..", "conformance");

    @TestFactory
    Stream<DynamicTest> conformanceValues() throws IOException {
        return Files.readAllLines(CASES.resolve("expected.tsv")).stream()
                .skip(1)
                .map(line -> line.split("\t", -1))
                .filter(cell -> !cell[7].isEmpty())
                .map(cell -> dynamicTest(cell[0] + " " + cell[1] + " " + cell[2], () -> {
                    Source source = new Source(
                            cell[0], Language.ofFile(cell[0]).orElseThrow(), Files.readString(CASES.resolve(cell[0])));
                    Chiral chiral = new Chiral().withTarget(cell[0].startsWith("lnl-") ? Target.LNL : Target.L);
                    Execution execution = run(chiral, source, cell[1], cell[2], 100_000);
                    assertThat(execution.value().orElse(execution.ending().id()))
                            .isEqualTo(cell[7]);
                    assertThat(execution.printed().stream()
                                    .map(BigInteger::toString)
                                    .collect(Collectors.joining(" ")))
                            .isEqualTo(cell[8]);
                }));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            eval ((1, inl 2) : Int * (Int + Unit))                                  # (1, inl 2)
            eval ((inl (inr (0 - 1)), 1 < 2) : ((Int + Int) + Int) * Bool)           # (inl (inr (-1)), true)
            eval ((\\x. x, ()) : (Int -> Int) * Unit)                               # (<function>, ())
            eval (letcc k in (inr (throw k (inl 1 : Int + Int)) : Int + Int) : Int + Int) # inl 1
            assume n : Int eval n                                                   # needs-assumption
            def n : Int = () eval n                                                 # not-run
            def rec f : Int -> Int = \\n. if n < 0 then 0 else f (n * n) eval f 2     # limit
            """)
    void outcomesByValueAndByName(String program, String expected) {
        for (String embedding : expected.equals("limit") ? List.of("cbv") : List.of("cbv", "cbn")) {
            Execution execution =
                    run(new Chiral(), new Source("a.lam", Language.LAM, program), "eval 1", embedding, 10_000);
            assertThat(execution.value().orElse(execution.ending().id()))
                    .as(embedding)
                    .isEqualTo(expected);
        }
    }

    @Test
    void aSumThatIsNoBoolIsNotShownAsOne() throws IOException {
        Source source = new Source("a.lam", Language.LAM, Files.readString(CASES.resolve("faults/false-value.lam")));
        for (String embedding : List.of("cbv", "cbn")) {
            assertThat(run(new Chiral(), source, "eval 1", embedding, 100).value())
                    .contains("(inl (), 1)");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            LAM  # eval (true, 1 < 2)                               # (true, true)
            LAM  # eval (inl (), 1)                                 # (inl (), 1)
            LAM  # eval if true then inl () else inr 2              # inl ()
            LAM  # eval if true then inl () else false              # true
            LAM  # eval if true then (true, 1) else ()              # (inl (), 1)
            LLAM # eval (lazy (1, 2), !3)                           # (<lazy pair>, <box>)
            LLAM # eval if true then lazy (1, 2) else ()            # <closure>
            """)
    void whereNothingIsDemandedInferenceSaysWhatAValueIs(Language language, String program, String expected) {
        assertThat(run(new Chiral(), new Source("a", language, program), "eval 1", "cbv", 100)
                        .value())
                .contains(expected);
    }

    @Test
    void arithmeticIsExactOnEitherSideOfAMachineWord() {
        List<BigInteger> edges = Stream.of(0, 16, 31, 32, 63)
                .map(BigInteger.ONE::shiftLeft)
                .flatMap(power -> Stream.of(power.subtract(BigInteger.ONE), power, power.negate(), power.not()))
                .toList();
        StringBuilder program = new StringBuilder();
        List<String> expected = new ArrayList<>();
        for (BigInteger m : edges) {
            for (BigInteger n : edges) {
                program.append("eval let m = %s in let n = %s in (m + n, (m - n, (m * n, (m < n, m + n - n == m))))\n"
                        .formatted(term(m), term(n)));
                expected.add("(%s, (%s, (%s, (%s, true))))"
                        .formatted(m.add(n), m.subtract(n), m.multiply(n), m.compareTo(n) < 0));
            }
        }

        Source source = new Source("a.lam", Language.LAM, "embedding cbn\n" + program);
        assertThat(file(new Chiral(), source, 1_000).jobs())
                .map(job -> job.run().apply(Runner.Tracer.NONE).summary())
                .isEqualTo(expected);
    }

    private static String term(BigInteger number) {
        return number.signum() < 0 ? "0 - " + number.negate() : number.toString();
    }

    @Test
    void recursionUsesNoJavaStack() {
        String program = "def rec sum : Int -> Int = \\n. if n == 0 then 0 else n + sum (n - 1) eval sum 100000";
        assertThat(run(new Chiral(), new Source("a.lam", Language.LAM, program), "eval 1", "cbv", Runner.FUEL)
                        .value())
                .contains("5000050000");
    }

    @Test
    void aCoreCommandStopsAtAnOutput() {
        Source source = new Source("a.sysl", Language.SYSL, "command sum (out k : Int) = add(1, 2 | k)");
        assertThat(run(new Chiral(), source, "sum", "core", 10).value()).contains("<3 | k>");
    }

    private static FileRun file(Chiral chiral, Source source, long fuel) {
        Settings settings = new Settings(chiral.target(), chiral.infers());
        return FileRun.of(
                source,
                surface -> Driver.analyse(surface, Disciplines.of(chiral.disciplines())::defaultFor, settings),
                fuel);
    }

    private static Execution run(Chiral chiral, Source source, String item, String discipline, long fuel) {
        return file(chiral, source, fuel).jobs().stream()
                .filter(job ->
                        job.item().equals(item) && job.discipline().name().equals(discipline))
                .findFirst()
                .orElseThrow()
                .run()
                .apply(Runner.Tracer.NONE);
    }
}
