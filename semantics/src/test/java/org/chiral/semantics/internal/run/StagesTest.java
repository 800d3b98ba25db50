package org.chiral.semantics.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chiral.Chiral;
import org.chiral.Language;
import org.chiral.Source;
import org.chiral.Target;
import org.chiral.core.internal.DeepStack;
import org.chiral.internal.driver.Analysis;
import org.chiral.internal.driver.Disciplines;
import org.chiral.internal.driver.Driver;
import org.chiral.internal.driver.Linker;
import org.chiral.internal.driver.Pass;
import org.chiral.internal.driver.Settings;
import org.chiral.internal.judge.Entry;
import org.chiral.surface.Item;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Long runs: their compiled form against the machine, and how they are stopped. */
class StagesTest {
    private static final Runner.Tracer EVERY_STEP = (rule, command) -> {};
    private static final String ENDLESS = "def rec f : Int -> Int = \\n. %s eval f 1";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "control.lam",
                "poly.lam",
                "linear.llam",
                "programs-codata.lam",
                "programs-lists.lam",
                "programs-patterns.lam"
            })
    void conformanceProgramsRunAlike(String name) throws IOException {
        String text = Files.readString(Path.of("..", "conformance", name));
        assertThat(alike(new Source(name, Language.ofFile(name).orElseThrow(), text), 30_000))
                .anyMatch(execution -> execution.value().isPresent());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            def rec f n = if n == 0 then 1 else n * f (n - 1) eval f 25 / f 23 % 7 - f 21        # -51090942171709439995
            def rec f n m = if n >= 70 then m else f (n + 1) (m * 2) eval f 0 (-1) / (-3)       # 393530540239137101141
            def rec f n = if n <= 0 then 0 else if n != 2 then print n + f (n - 1) else 9 eval f 5 # 21
            def rec f n = case n of { 0 => 1; 1 => 1; m => f (m - 1) + f (m - 2) } eval f 8     # 34
            def rec f n k = if n > 5 then k n else 1 + f (n + 1) k eval letcc o in f 0 (\\v. throw o v) # 6
            def twice f x = f (f x) def id x = x eval twice twice (\\n. n * 2) (twice id (print 1)) # 16
            def rec e n = n == 0 || o (n - 1) def rec o n = n != 0 && e (n - 1) eval if e 41 then 1 else 0 # 0
            def rec f n p = if n == 0 then p else f (n - 1) (snd p, fst p) eval fst (f 5 (print 1, print 2)) # 2
            """)
    void programsRunAlike(String program, String value) {
        assertThat(alike(lam(program), 100_000)).extracting(Execution::summary).containsExactly(value, value);
    }

    @Test
    void aValueOfWhichNothingIsDemandedShowsItsConstructors() {
        Source source =
                lam("embedding cbv data L = N | C Int L eval if true then (C 1 N, inl (\\x. 1 : Int -> Int)) else ()");
        Pass pass = Driver.analyse(
                        source, Disciplines.of(new Chiral().disciplines())::defaultFor, new Settings(Target.L, false))
                .passes()
                .get(0);
        assertThat(alike(pass, pass.entries().get(pass.entries().size() - 1), 1_000)
                        .summary())
                .isEqualTo("(C 1 N, inl <function>)");
    }

    /** Across the sizes of cells, the number of registers, and the room in a shape. */
    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5, 6, 7, 17, 40})
    void soDoWideOnes(int width) {
        String program = """
                embedding cbv
                data R = Z | R %s
                def rec turn n r = case r of { Z => 0; R %s => if n == 0 then %s else 1 + turn (n - 1) (R %s x0) }
                def rec wrap n r = if n == 0 then r else wrap (n - 1) r
                eval turn %d (wrap 9 (R %s))
                """.formatted(
                        "Int ".repeat(width),
                        joined(0, width, "x%d", " "),
                        joined(0, width, "print x%d", " + "),
                        joined(1, width, "x%d", " "),
                        2 * width + 1,
                        joined(0, width, "(print %d)", " "));
        assertThat(alike(lam(program), 100_000))
                .extracting(Execution::summary)
                .containsExactly(String.valueOf(2 * width + 1 + width * (width - 1) / 2));
    }

    @Test
    void fuelRunsOutAtTheSameStepAndAfterTheSameOutput() {
        Pass pass = passes(lam(ENDLESS.formatted("if print n < 0 then 0 else f (n + 1)")))
                .get(0);
        for (int fuel = 0; fuel < 50; fuel++) {
            assertThat(alike(pass, pass.entries().get(1), fuel).steps()).isEqualTo(fuel);
        }
    }

    @Test
    void soDoesAnIntegerPassItsLimit() {
        Pass pass = passes(lam(ENDLESS.formatted("f (n * n + 1)"))).get(0);
        Execution limit = alike(pass, pass.entries().get(1), 1_000);
        assertThat(limit.ending()).isEqualTo(Execution.Ending.LIMIT);
        assertThat(alike(pass, pass.entries().get(1), limit.steps() - 1).ending())
                .isEqualTo(Execution.Ending.OUT_OF_FUEL);
    }

    @Test
    void aTracerSeesOnlyTheStepsThatItWantsOfALongRun() {
        Source source = lam("def rec f n = if n == 0 then print 7 else f (n - 1) eval print 1 + f 5000");
        AtomicInteger seen = new AtomicInteger();
        Execution run = run(
                source, Allowance.of(Runner.FUEL), Runner.Tracer.first(10, (rule, command) -> seen.incrementAndGet()));
        assertThat(seen).hasValue(10);
        assertThat(run.steps()).isGreaterThan(Stages.FIRST_STEPS);
        assertThat(run).isEqualTo(run(source, Allowance.of(Runner.FUEL), EVERY_STEP));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            (Int * (I + I)) * L # ((n, inl ()), Cons (1, Cons (2, Nil ()))) # Cons (2, Nil ())
            down not Int * Int  # (down fix (g :: not Int). g, n) # fix
            """)
    void aLongCoreCommandShowsItsResultAsTheMachineDoes(String type, String result, String part) {
        Source source = new Source("a.sysl", Language.SYSL, """
                data L = { Nil : I; Cons : Int * L }
                command it (out k : %s) = <not 9000 | fix (f :: not Int). comatch { not n <=
                  eq(n, 0 | match { inl () => <%s | k>; inr () => sub(n, 1 | mu~+ m. <not m | f>) }) }>
                """.formatted(type, result));
        Execution run = run(source, Allowance.of(Runner.FUEL), Runner.Tracer.NONE);
        assertThat(run.steps()).isGreaterThan(Stages.FIRST_STEPS);
        assertThat(run.summary()).contains(part);
        assertThat(run).isEqualTo(run(source, Allowance.of(Runner.FUEL), EVERY_STEP));
    }

    @Test
    void aLongWayBackWithoutStepsIsNoLoop() {
        Source source = lam("""
                embedding cbv data L = N | C Int L
                def rec range n = if n == 0 then N else C n (range (n - 1))
                eval case range 2500000 of { N => 0; C first _ => first }
                """);
        assertThat(run(source, Allowance.of(Runner.FUEL), Runner.Tracer.NONE).summary())
                .isEqualTo("2500000");
    }

    @Test
    void aRunThatHoldsTooMuchIsStoppedAndALoopIsNot() {
        Allowance small = new Allowance(100_000_000, 8, Allowance.Progress.NONE);
        System.gc();
        assertThat(run(lam(ENDLESS.formatted("n + f (n + 1)")), small, Runner.Tracer.NONE)
                        .summary())
                .isEqualTo("limit: it may not end, and holds 8 MB; --memory allows more");
        String loop = "def rec f : (Int -> Int) -> Int -> Int = \\g. \\n. f (\\m. m + n) (g 1) eval f (\\m. m) 0";
        assertThat(run(lam(loop), small, Runner.Tracer.NONE).ending()).isEqualTo(Execution.Ending.OUT_OF_FUEL);
    }

    @Test
    @Timeout(60)
    void anInterruptEndsTheCompiledRunItself() throws InterruptedException {
        Thread caller = Thread.currentThread();
        List<Thread> running = new ArrayList<>();
        Allowance endless = new Allowance(Long.MAX_VALUE, Allowance.MEGABYTES, steps -> {
            if (steps > 10 * Stages.FIRST_STEPS && running.isEmpty()) {
                running.add(Thread.currentThread());
                caller.interrupt();
            }
        });
        assertThatThrownBy(() -> run(lam(ENDLESS.formatted("f n")), endless, Runner.Tracer.NONE))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
        running.get(0).join();
    }

    private static String joined(int from, int to, String pattern, String separator) {
        return IntStream.range(from, to).mapToObj(pattern::formatted).collect(Collectors.joining(separator));
    }

    private static Source lam(String program) {
        return new Source("a.lam", Language.LAM, program);
    }

    private static Analysis analyse(Source source) {
        return Driver.analyse(
                source, Disciplines.of(new Chiral().disciplines())::defaultFor, new Settings(Target.L, true));
    }

    private static List<Pass> passes(Source source) {
        return analyse(source).passes();
    }

    private static Execution run(Source source, Allowance allowance, Runner.Tracer tracer) {
        return FileRun.of(source, StagesTest::analyse, allowance)
                .jobs()
                .get(0)
                .run()
                .apply(tracer);
    }

    private static List<Execution> alike(Source source, long fuel) {
        return DeepStack.call(() -> passes(source).stream()
                .flatMap(pass -> pass.entries().stream()
                        .filter(entry -> entry.item() instanceof Item.Eval)
                        .map(entry -> alike(pass, entry, fuel)))
                .toList());
    }

    private static Execution alike(Pass pass, Entry entry, long fuel) {
        Runner runner = new Runner(new Linker(pass), fuel);
        Execution stepped = runner.run(entry, EVERY_STEP);
        assertThat(runner.compiled(entry, Integer.MAX_VALUE)).as("interpreted").isEqualTo(stepped);
        assertThat(runner.compiled(entry, 0)).as("as bytecode").isEqualTo(stepped);
        return stepped;
    }
}
