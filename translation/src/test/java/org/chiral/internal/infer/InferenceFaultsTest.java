package org.chiral.internal.infer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.chiral.Chiral;
import org.chiral.Code;
import org.chiral.Diagnostic;
import org.chiral.Programs;
import org.chiral.Result;
import org.chiral.Source;
import org.chiral.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The right answers for the files of {@code conformance/faults} that concern inference, and for their kinds. */
class InferenceFaultsTest {
    private static final Chiral INFER = new Chiral().withInference(true);
    private static final String POLYMORPHIC = """
            assume id : forall a. a -> a
            assume both : forall a. forall b. a -> b -> b
            assume use : (forall a. a -> a) -> Int
            """;
    private static final List<String> BRANCHES = List.of(
            "/\\b. \\x. x",
            "/\\d. \\(y : d). y",
            "/\\b. \\x. f",
            "/\\a. /\\b. \\x y. y",
            "/\\b. both [b]",
            "\\x. x",
            "\\x y. y",
            "id",
            "both",
            "both 1",
            "f",
            "f 1",
            "f [Int] 1",
            "use f",
            "(id, f)",
            "(/\\b. \\x. x, 1)");

    private static Source fault(String name) throws IOException {
        return Programs.lam(Files.readString(Path.of("..", "conformance", "faults", name + ".lam")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"cbv", "cbn", "standard"})
    void bothOrdersOfBranchesHaveOneType(String discipline) throws IOException {
        assertThat(INFER.check(fault("branch-order"), discipline).results())
                .extracting(result -> result.type().orElseThrow().written())
                .containsExactly("Bool -> forall b. b -> b", "Bool -> forall b. b -> b");
        assertThat(new Chiral().check(fault("branch-order"), discipline).results())
                .flatExtracting(Result::diagnostics)
                .isNotEmpty()
                .allSatisfy(missing -> assertThat(missing.fix()).isNotEmpty());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\\f. if true then %s else %s",
                "\\f. use (if true then %s else %s)",
                "\\(f : forall a. a -> a). if true then %s else %s",
                "let f = /\\a. \\z. z in let p = %s in let q = %s in if true then p else q",
                "\\f s. (case s of { inl u => %s; inr v => %s }) 1"
            })
    void theOrderOfPolymorphicBranchesDecidesNothing(String context) {
        StringBuilder text = new StringBuilder(POLYMORPHIC);
        List<String> items = new ArrayList<>();
        for (int i = 0; i < BRANCHES.size(); i++) {
            for (int j = 0; j < i; j++) {
                items.add(context.formatted(BRANCHES.get(i), BRANCHES.get(j)));
                items.add(context.formatted(BRANCHES.get(j), BRANCHES.get(i)));
            }
        }
        items.forEach(item -> text.append("def it = ").append(item).append('\n'));
        for (String embedding : List.of("cbv", "cbn")) {
            List<Result> results =
                    INFER.check(Programs.lam(text.toString()), embedding).results();
            assertThat(results).extracting(Result::verdict).contains(Verdict.OK, Verdict.ILL_TYPED);
            assertThat(IntStream.range(0, items.size())
                            .filter(i -> results.get(i).verdict() == Verdict.OK
                                    && results.get(i ^ 1).verdict() != Verdict.OK)
                            .mapToObj(items::get))
                    .as("accepted in this order only, under %s", embedding)
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"cbv", "cbn"})
    void aMissingTypeArgumentIsCalledThat(String embedding) throws IOException {
        List<Diagnostic> diagnostics =
                Programs.last(fault("false-note"), embedding).diagnostics();
        assertThat(diagnostics.get(0).message()).contains("[Int]`", "needs a type argument");
        assertThat(diagnostics).flatExtracting(Diagnostic::notes).noneMatch(note -> note.contains("finds no type"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"cbv", "cbn", "standard"})
    void anUnboundNameIsTheOnlyError(String discipline) throws IOException {
        List<Result> results =
                INFER.check(fault("false-second-error"), discipline).results();
        assertThat(results)
                .flatExtracting(Result::diagnostics)
                .extracting(Diagnostic::code)
                .containsExactly(Code.UNBOUND, Code.UNBOUND);
        assertThat(results.get(1).diagnostics().get(0).notes()).anyMatch(note -> note.contains("`forall a."));
    }

    @ParameterizedTest
    @ValueSource(strings = {"cbv", "cbn"})
    void definitionsThatKnowNothingOfAnOpenVariableAgreeAboutIt(String embedding) {
        Source source = Programs.lam("assume f assume g def a = f 1 def b = (g 1, f 2) def c = g 2 eval (a, b, c)");
        assertThat(Programs.last(INFER, source, embedding).type().orElseThrow().written())
                .isEqualTo("A * (A/2 * A) * A/2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
    p else (p, 1)            # Int * Int and the other gives (Int * Int) * Int
    (p, 1) else p            # (Int * Int) * Int and the other gives Int * Int
    (1, p) else (2, (p, 1))  # Int * Int and the other gives (Int * Int) * Int
    (1, 2) else (1, ())      # Int and the other gives Unit
    """)
    void twoBranchesAreComparedAtOneDepth(String branches, String types) {
        assertThat(Programs.last(Programs.lam("def f = \\(p : Int * Int). if true then " + branches), "cbn")
                        .diagnostics())
                .extracting(Diagnostic::message)
                .containsExactly("one branch gives " + types);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cbv", "cbn", "standard"})
    void aCycleIsNotReportedAsAMismatchOfTypesThatWereMadeUp(String discipline) {
        assertThat(Programs.last(INFER, Programs.lam("def h x = if true then x else (x, 1)"), discipline)
                        .diagnostics())
                .extracting(Diagnostic::message)
                .containsExactly("`x` would need an infinite type");
    }

    @Test
    void anUnboundNameHidesNoOtherFault() {
        assertThat(Programs.last(INFER, Programs.lam("def it = \\x. (y x, 1 + true)"), "cbv")
                        .diagnostics())
                .extracting(Diagnostic::code)
                .containsExactly(Code.UNBOUND, Code.MISMATCH);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cbv", "cbn"})
    void theOtherPartyIsWhatAsksForTheType(String embedding) throws IOException {
        Source source = fault("other-party");
        assertThat(INFER.check(source, embedding).results())
                .flatExtracting(Result::diagnostics)
                .flatExtracting(Diagnostic::related)
                .extracting(other -> Programs.at(source, other.range()))
                .containsExactly("true", "Bool", "i [Int] 1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            def it = \\f. (f 1, f ())                                      # cbv cbn standard # f 1
            def it = let p = \\(q : Int * Unit). q in p (1, 2)             # cbv cbn          # Unit
            def it = \\c. if c then (1, ()) else (2, 3)                    # cbv standard     # ()
            def it = let k = /\\a. \\(n : Int). n in k [Unit] ()           # cbv cbn          # Int
            def f = \\(b : Unit). b def it = f 1                           # cbv              # Unit
            """)
    void soItIsInOtherPrograms(String program, String disciplines, String party) {
        Source source = Programs.lam(program);
        for (String discipline : disciplines.split(" +")) {
            assertThat(Programs.last(INFER, source, discipline).diagnostics())
                    .as(discipline)
                    .flatExtracting(Diagnostic::related)
                    .extracting(other -> Programs.at(source, other.range()))
                    .containsExactly(party);
        }
    }

    @Test
    void aConflictThatNoAnnotationMendsComesFirst() throws IOException {
        Result result = Programs.last(fault("hopeless-annotation"), "cbv");
        assertThat(result.verdict()).isEqualTo(Verdict.NEEDS_ANNOTATION);
        assertThat(result.diagnostics().get(0).message())
                .isEqualTo("`1` has type Int, but the argument of `f` must have type Bool");
        assertThat(result.diagnostics()).extracting(Diagnostic::label).noneMatch(label -> label.contains("write"));
    }

    @Test
    void anAnnotationThatInferenceCannotGuessIsStillAskedFor() {
        assertThat(Programs.last(Programs.lam("def pr = \\i. (i [Int] 1, i [Bool] true)"), "cbn")
                        .diagnostics())
                .extracting(Diagnostic::label)
                .containsExactly("write `(i : T)`");
    }

    @Test
    void eachMissingAnnotationOffersInferenceOnce() {
        assertThat(Programs.last(Programs.lam("def id = \\x. x"), "cbv").diagnostics())
                .hasSize(2)
                .allSatisfy(missing -> assertThat(missing.notes())
                        .filteredOn(note -> note.contains("--infer"))
                        .hasSize(1));
    }

    @Test
    void anEvalIsShownWithItsTypeAndGetsNoAnnotationForIt() throws IOException {
        Source source = fault("eval-without-type");
        assertThat(Programs.last(INFER, source, "cbv").type().orElseThrow().written())
                .isEqualTo("Bool -> Bool");
        assertThat(new Chiral().annotate(source).source().text()).isEqualTo(source.text());
        assertThat(Programs.last(INFER, Programs.lam("eval let y = (\\x. x) 1 in (y, y)"), "cbv")
                        .type()
                        .orElseThrow()
                        .written())
                .isEqualTo("Int * Int");
    }
}
