package org.chiral.ide.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.chiral.ide.internal.api.Cancellation.NEVER;

import java.util.List;
import java.util.stream.Stream;
import org.chiral.ide.internal.api.DerivationTree;
import org.chiral.ide.internal.api.Evaluation;
import org.junit.jupiter.api.Test;

/** The services that show the core: on {@code .sysl} files, and under a λ-program. */
class CoreTest {
    @Test
    void aJudgementsErrorIsOnItsTerm() {
        Marked file = Marked.sysl("type A+\ncheck pair (in x) : A * I = (x, 1)");
        assertThat(file.problems())
                .extracting(problem -> problem.code() + " " + file.at(problem.extent()))
                .containsExactly("mismatch 1");
    }

    @Test
    void aHoverGivesATermsSortAndType() {
        String judgement = "type A+\ncommand c (in x, out k : A * I) = ";
        assertThat(Marked.sysl(judgement + "<(¦x, ()) | k>").hover()).containsExactly("x", "an expression, checked: A");
        assertThat(Marked.sysl(judgement + "<(x, ()) | ¦k>").hover())
                .containsExactly("k", "a pattern, synthesised: A * I");
    }

    @Test
    void theOutlineHasTypesAndJudgements() {
        Marked file = Marked.sysl("scoping linear\ntype N-\nsynth {- c -} none = match { }\ntype P = I + I");
        assertThat(file.snapshot().outline(NEVER))
                .extracting(item -> item.kind() + " " + file.at(item.nameExtent()) + " : " + item.detail())
                .containsExactly("TYPE N : negative", "JUDGEMENT none : 0", "TYPE P : I + I");
    }

    @Test
    void aHoverShowsEachTranslation() {
        Marked file = Marked.lam("def n : Int = 1 ¦+ 2");
        assertThat(file.snapshot().hover(file.cursor(), NEVER).orElseThrow().sections())
                .hasSize(2)
                .allSatisfy(section -> assertThat(section.code()).contains("add("));
    }

    @Test
    void aCoreTermLinksToItsSource() {
        Marked file = Marked.lam("def n : Int = ¦41 + 2");
        assertThat(file.snapshot().compare(file.cursor(), NEVER).orElseThrow().columns())
                .hasSize(2)
                .allSatisfy(column -> assertThat(column.links())
                        .extracting(link -> column.core()
                                        .substring(
                                                link.core().start(), link.core().end()) + " from "
                                + file.at(link.source()))
                        .contains("41 from 41"));
    }

    @Test
    void aDerivationStopsAtTheMissingAnnotation() {
        Marked file = Marked.lam("def f = ¦\\x. x");
        DerivationTree byName =
                file.snapshot().derivations(file.cursor(), NEVER).get(1);
        assertThat(steps(byName.root()).filter(step -> step.failure().isPresent()))
                .extracting(step -> step.rule() + " " + file.at(step.source().orElseThrow()))
                .containsExactly("lambda \\x. x");
        assertThat(steps(byName.root().core().orElseThrow())
                        .filter(step -> step.failure().isPresent()))
                .extracting(step -> step.rule() + " " + file.at(step.source().orElseThrow()))
                .containsExactly("↓-match x");
    }

    @Test
    void aStepOpensIntoItsOwnCoreSteps() {
        Marked file = Marked.lam("eval ¦fst (1, 2)");
        DerivationTree.Step root =
                file.snapshot().derivations(file.cursor(), NEVER).get(1).root();
        assertThat(steps(root))
                .extracting(DerivationTree.Step::rule)
                .containsExactly("first", "pair", "numeral", "numeral");
        assertThat(steps(root.core().orElseThrow()))
                .extracting(DerivationTree.Step::rule)
                .containsExactly("μ⁻", "cut⁻", "×-comatch", "×-cointro-L", "covar⁻");
    }

    @Test
    void aDefinitionWithNoTypeStopsAtItsFirstRule() {
        Marked file = Marked.lam("def f = ¦\\(x : Int). x + 1");
        assertThat(file.snapshot()
                        .derivations(file.cursor(), NEVER)
                        .get(0)
                        .root()
                        .failure())
                .contains("the type of the body of this definition is needed");
    }

    private static Stream<DerivationTree.Step> steps(DerivationTree.Step root) {
        return Stream.concat(Stream.of(root), root.premises().stream().flatMap(CoreTest::steps));
    }

    @Test
    void aRunHasAnOutcomeForEachEmbedding() {
        Marked file = Marked.lam("eval let x = print 1 in x + x");
        assertThat(file.snapshot().run(NEVER).get(0).outcomes())
                .extracting(Evaluation.Outcome::printed)
                .containsExactly(List.of("1"), List.of("1", "1"));
    }
}
