package org.chiral.semantics.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.chiral.Language;
import org.chiral.Source;
import org.chiral.Target;
import org.chiral.embedding.Embedding;
import org.chiral.internal.driver.Disciplines;
import org.chiral.internal.driver.Driver;
import org.chiral.internal.driver.Settings;
import org.chiral.semantics.internal.TestEmbeddings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResultReaderTest {
    private static final String NUMBERS = """
            embedding numbers
            type Int ~> Int
            type A * B ~> A * B
            term 0 ~> 0
            term (t, u) ~> (t, u)
            """;

    private static final String DECLARATIONS = """
            data List a = Nil | Cons a (List a)
            data Mixed a = One a | Three Int a Bool | Test (a -> Bool)
            data Nest a = End | More a (Nest (a * a))
            codata Stream a = { head : a; tail : Stream a }
            def rec ones : Stream Int = { head = print 1; tail = ones }
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            Cons (-1) Nil                                        # Cons (-1) Nil []
            Cons (Cons 1 Nil) (Cons Nil Nil)                     # Cons (Cons 1 Nil) (Cons Nil Nil) []
            Three (print 1) (One (print 2, inl ())) false        # Three 1 (One (2, inl ())) false [1, 2]
            (inl (Test (\\n. n < 1)), Cons 1)                     # (inl (Test <function>), <function>) []
            (More 1 (More (2, 3) End) : Nest Int)                # More 1 (More (2, 3) End) []
            One ones                                             # One <Stream> []
            letcc k in Cons 1 (throw k (Cons (print 2) Nil))     # Cons 2 Nil [2]
            """)
    void aDeclaredValueReadsTheSameUnderEachEmbedding(String term, String expected) {
        for (Embedding embedding : List.of(Disciplines.BY_VALUE, Disciplines.BY_NAME)) {
            Execution run = run(embedding, DECLARATIONS + "eval " + term, Runner.Tracer.NONE);
            assertThat(run.summary() + " " + run.printed()).as(embedding.name()).isEqualTo(expected);
        }
    }

    @Test
    void aValueWithNoEndIsCutShort() {
        String program = DECLARATIONS
                + "def rec again u = Cons 1234567890123456789012345678901234567890 (again u) eval again ()";
        Source source = new Source("a.lam", Language.LAM, program);
        assertThat(run(Disciplines.BY_NAME, source, 1_000_000, Runner.Tracer.NONE)
                        .value()
                        .orElseThrow())
                .startsWith("Cons 1234567890123456789012345678901234567890 (Cons 1")
                .endsWith("…")
                .hasSizeBetween(100_000, 100_100);
    }

    @Test
    void aDeepValueIsReadWithoutADeepStack() {
        String program = "data N = Z | S N def rec n k = if k == 0 then Z else S (n (k - 1)) eval n 20000";
        Source source = new Source("a.lam", Language.LAM, program);
        assertThat(run(Disciplines.BY_VALUE, source, 1_000_000, Runner.Tracer.NONE)
                        .value())
                .contains("S (".repeat(19_999) + "S Z" + ")".repeat(19_999));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            eval ((print 1, inl (print 0 - 2)) : Int * (Int + Unit))                   # (1, inl (-2)) [1, 0]
            def p : Bool * Bool = (1 < 2, false) eval (inr p : Unit + Bool * Bool)     # inr (true, false) []
            eval ((\\x. x, inl (inr ())) : (Int -> Int) * ((Int + Unit) + Int))        # (<function>, inl (inr ())) []
            eval (letcc k in inr (throw k (inl (print 1) : Int + Int)) : Int + Int)    # inl 1 [1]
            """)
    void aValueReadsTheSameInEveryEncoding(String program, String expected) {
        for (Embedding embedding : List.of(
                Disciplines.BY_VALUE,
                Disciplines.BY_NAME,
                TestEmbeddings.named("church"),
                TestEmbeddings.named("scott"))) {
            List<String> trace = new ArrayList<>();
            Execution run = run(embedding, program, (rule, command) -> trace.add(rule));
            assertThat(run.summary() + " " + run.printed()).as(embedding.name()).isEqualTo(expected);
            assertThat(trace).hasSize((int) run.steps());
        }
    }

    @Test
    void takingAValueApartIsNoStep() {
        Execution run = run(Disciplines.BY_VALUE, "eval ((1, true), inl ())", Runner.Tracer.NONE);
        assertThat(run.value()).contains("((1, true), inl ())");
        assertThat(run.steps()).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            ''                                                       # eval 1             # <value>
            term t + u ~> mu+ a. add(t, u | a)                       # eval 1 + 2         # 3
            term t + u ~> mu+ a. add(t, u | a)                       # eval (1, 2)        # <value>
            term let (x, y) = t in u ~> mu+ a. <t | match { (x, y) => <u | a> }> # eval (1, 2) # (<value>, <value>)
            term x ~> x term print t ~> mu+ a. print(t | a)          # def n : Int = 4 eval n # 4
            """)
    void whatNoEquationTakesApartIsOpaque(String equations, String program, String expected) {
        Embedding embedding = TestEmbeddings.of("numbers.emb", NUMBERS + equations);
        assertThat(run(embedding, program, Runner.Tracer.NONE).summary()).isEqualTo(expected);
    }

    @Test
    void definitionsThatNothingCanBindAreNotRun() {
        Embedding embedding = TestEmbeddings.of("units.emb", """
                embedding units
                for llam
                type Unit ~> up I
                term x ~> x
                term () ~> comatch { up (a :: I) <= <() | a> }
                """);
        Source program = new Source("a.llam", Language.LLAM, "def u = () eval u");
        assertThat(run(embedding, program, Runner.Tracer.NONE).summary())
                .isEqualTo("not-run: binding its definitions needs an equation `term let x = t in u ~> …`");
    }

    @Test
    void anEliminationThatLoopsRunsOutOfFuel() {
        Embedding embedding = TestEmbeddings.of("loops.emb", """
                embedding loops extends cbv
                term print t ~> mu+ a. <up mu~+ m. print(t | a) | fix (f :: up Int). f>
                """);
        assertThat(run(embedding, "eval 1", Runner.Tracer.NONE).ending()).isEqualTo(Execution.Ending.OUT_OF_FUEL);
    }

    private static Execution run(Embedding embedding, String program, Runner.Tracer tracer) {
        return run(embedding, new Source("a.lam", Language.LAM, program), tracer);
    }

    private static Execution run(Embedding embedding, Source program, Runner.Tracer tracer) {
        return run(embedding, program, 10_000, tracer);
    }

    private static Execution run(Embedding embedding, Source program, long fuel, Runner.Tracer tracer) {
        FileRun file = FileRun.of(
                program,
                source -> Driver.analyse(source, document -> List.of(embedding), new Settings(Target.L, true)),
                fuel);
        return file.jobs().get(0).run().apply(tracer);
    }
}
