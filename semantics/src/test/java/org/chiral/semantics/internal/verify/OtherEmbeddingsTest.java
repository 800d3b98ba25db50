package org.chiral.semantics.internal.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.chiral.Chiral;
import org.chiral.Diagnostic;
import org.chiral.Language;
import org.chiral.Range;
import org.chiral.Report;
import org.chiral.Source;
import org.chiral.Target;
import org.chiral.core.internal.DeepStack;
import org.chiral.embedding.Embedding;
import org.chiral.semantics.Counterexample;
import org.chiral.semantics.Property;
import org.chiral.semantics.internal.TestEmbeddings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Embeddings other than the built-in ones have every property. */
class OtherEmbeddingsTest {
    private static final int PROGRAMS = 60;

    @ParameterizedTest
    @ValueSource(strings = {"rtl", "thunks", "uncurried"})
    void theExamples(String name) {
        assertVerified(TestEmbeddings.of(name + ".emb", example(name)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"church", "scott", "boxed", "mirror"})
    void otherEncodings(String name) {
        assertVerified(TestEmbeddings.named(name));
    }

    /** With its sites filled in, an encoding of the same polarity blames what the built-in one does. */
    @ParameterizedTest
    @CsvSource({"church, cbv", "boxed, cbv", "scott, cbn", "mirror, cbn"})
    void theEncodingDoesNotShowInTheBlame(String name, String builtIn) {
        Chiral chiral = new Chiral().withEmbedding(TestEmbeddings.named(name));
        Source program = new Source("p.lam", Language.LAM, """
                def f : Int -> Int = \\(x : Int). x
                eval f true
                eval f 1 2
                def p : Int * Int = (1, f)
                eval (fst 1 : Int)
                eval (if 1 then 2 else 3 : Int)
                """);

        assertThat(blamed(chiral.check(program, name))).hasSize(5).isEqualTo(blamed(chiral.check(program, builtIn)));
    }

    private static List<Range> blamed(Report report) {
        return report.results().stream()
                .flatMap(result -> result.diagnostics().stream())
                .map(Diagnostic::range)
                .toList();
    }

    @Test
    void aConstructorThatLacksAFieldKeepsTheOrderOfTheOthers() {
        Source program = new Source("p.lam", Language.LAM, "data T = K Int Int Int eval K (print 1) (print 2)");
        Verifier verifier =
                new Verifier(List.of(TestEmbeddings.of("rtl.emb", example("rtl"))), List.of(Target.values()));
        assertThat(DeepStack.call(() -> verifier.file(program))).isEmpty();
        assertThat(verifier.runs()).isEqualTo(2);
    }

    @Test
    void programsAreWrittenInTheFormsThatHaveEquations() {
        String text = TestEmbeddings.text(Path.of("src/test/resources/embeddings/pure.emb")) + """
                type Int ~> up Int
                term 0 ~> comatch { up (a :: Int) <= <0 | a> }
                term let x = t in u ~> mu- b. <mu~- x. <b | u> | t>
                """;

        assertThat(assertVerified(TestEmbeddings.of("pure.emb", text)).forms()).contains("Application", "Literal");
    }

    @ParameterizedTest
    @CsvSource({"rtl, by value", "thunks, by value", "rtl, by name"})
    void anEmbeddingIsHeldToTheOrderThatItDeclares(String name, String order) {
        Embedding mistaken =
                TestEmbeddings.of(name + ".emb", example(name).replaceAll("(?m)^evaluates .*", "evaluates " + order));

        assertThat(firstFailure(new Verifier(List.of(mistaken), List.of(Target.L)), Verifier.COUNT))
                .map(Counterexample::property)
                .contains(Property.AGREES);
    }

    private static Verifier assertVerified(Embedding embedding) {
        Verifier verifier = new Verifier(List.of(embedding), List.of(Target.values()));
        assertThat(firstFailure(verifier, PROGRAMS)).isEmpty();
        assertThat(verifier.runs()).isGreaterThan(PROGRAMS / 10);
        return verifier;
    }

    private static Optional<Counterexample> firstFailure(Verifier verifier, int count) {
        return DeepStack.call(() -> LongStream.rangeClosed(1, count)
                .mapToObj(verifier::random)
                .flatMap(Optional::stream)
                .findFirst());
    }

    private static String example(String name) {
        return TestEmbeddings.text(Path.of("..", "examples", "embeddings", name + ".emb"));
    }
}
