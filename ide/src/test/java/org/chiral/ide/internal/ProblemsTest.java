package org.chiral.ide.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.chiral.ide.internal.api.Cancellation.NEVER;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.chiral.ide.internal.api.EditorServices;
import org.chiral.ide.internal.api.EmbeddingFolder;
import org.chiral.ide.internal.api.Extent;
import org.chiral.ide.internal.api.Fix;
import org.chiral.ide.internal.api.OpenDocument;
import org.chiral.ide.internal.api.Problem;
import org.chiral.ide.internal.api.Snapshot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProblemsTest {
    @Test
    void whatOneEmbeddingRejectsIsAWarning() {
        Marked file = Marked.lam("def origin = (0, true)");
        assertThat(file.problems()).singleElement().satisfies(problem -> {
            assertThat(problem.severity()).isEqualTo(Problem.Severity.WARNING);
            assertThat(problem.code()).isEqualTo("missing-annotation");
            assertThat(problem.message()).startsWith("by value: ");
            assertThat(file.at(problem.extent())).isEqualTo("(0, true)");
        });
    }

    @Test
    void whatBothRejectIsOneErrorIfTheyAgree() {
        assertThat(Marked.lam("def n : Int = nowhere").problems())
                .singleElement()
                .satisfies(problem -> {
                    assertThat(problem.severity()).isEqualTo(Problem.Severity.ERROR);
                    assertThat(problem.message()).startsWith("by value and by name: ");
                });
    }

    @Test
    void theFilesOwnEmbeddingDecidesAlone() {
        assertThat(Marked.lam("embedding cbn\ndef origin = (0, true)").problems())
                .isEmpty();
        assertThat(Marked.lam("embedding cbv\ndef origin = (0, true)").problems())
                .extracting(Problem::severity)
                .containsExactly(Problem.Severity.ERROR);
    }

    @Test
    void theOtherPartyIsRelated() {
        Marked file = Marked.llam("embedding cbv\ndef twice : Int -o Int = \\x. x + x");
        Problem problem = file.problems().get(0);
        assertThat(problem.code()).isEqualTo("linear-copied");
        assertThat(problem.extent()).isEqualTo(new Extent(47, 48));
        assertThat(problem.related()).extracting(Problem.Related::extent).contains(new Extent(43, 44));
    }

    @Test
    void problemsMoveWithTheirItem() {
        OpenDocument document = EditorServices.load().open("A.LAM");
        Extent before = document.at("eval nowhere").problems(NEVER).get(0).extent();
        Extent after =
                document.at("eval 1\r\neval nowhere").problems(NEVER).get(0).extent();
        assertThat(List.of(before, after)).containsExactly(new Extent(5, 12), new Extent(13, 20));
    }

    @Test
    void aHabitFromAnotherLanguageHasAFix() {
        Marked file = Marked.lam("def n ¦:: Int = 1");
        assertThat(file.after(file.fixes().get(0).edits())).isEqualTo("def n : Int = 1");
    }

    @Test
    void aMissingAnnotationIsInserted() {
        Marked file = Marked.lam("def origin = ¦(0, true)");
        assertThat(file.fixes()).singleElement().satisfies(fix -> {
            assertThat(fix.title()).isEqualTo("Annotate: write `def origin : Int * Bool = …`");
            assertThat(file.after(fix.edits())).isEqualTo("def origin : Int * Bool = (0, true)");
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "def identity = \\¦x. x",
                "def rec even : Int -> Bool = \\n. (\\¦m k. odd (m - k)) n 1\ndef rec odd : Int -> Bool = \\n. even n",
                "data List a = Nil | Cons a (List a)\ndef first ¦xs d = case xs of { Nil => d + 1; Cons x _ => x }",
                "embedding cbn\r\ndef add = \\¦x y. x + y\r\neval add 1 2",
                "embedding cbv\ndef twice = \\f x. ¦f (f x)",
                "assume point\neval fst ¦point + (\\n. n) (snd point)"
            })
    void theFirstFixMendsTheWholeItemUnderEveryEmbeddingInForce(String text) {
        Marked file = Marked.lam(text);
        assertThat(file.fixes()).extracting(fix -> file.after(fix.edits())).doesNotHaveDuplicates();
        assertThat(Marked.lam(file.after(file.fixes().get(0).edits())).problems())
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"by value", "by name"})
    void annotatingTheFileSatisfiesItsEmbedding(String title) {
        Marked file = Marked.lam("def id = \\x. x -- kept\r\neval (id 1, id true)");
        Fix fix = file.snapshot().fileFixes(NEVER).stream()
                .filter(offered -> offered.title().equals("Annotate the whole file " + title))
                .findFirst()
                .orElseThrow();
        assertThat(file.after(fix.edits())).contains("-- kept\r\n");
        assertThat(Marked.lam(file.after(fix.edits())).problems())
                .noneMatch(problem -> problem.message().contains(title));
    }

    @Test
    void theEmbeddingIsSetAfterTheOpeningComment() {
        Marked file = Marked.lam("-- Title\r\n\r\n-- One\r\neval 1");
        assertThat(file.snapshot().fileFixes(NEVER))
                .extracting(fix -> file.after(fix.edits()))
                .contains("-- Title\r\n\r\nembedding cbn\r\n\r\n-- One\r\neval 1");
        Marked named = Marked.lam("embedding cbn\neval 1");
        assertThat(named.snapshot().fileFixes(NEVER))
                .extracting(fix -> named.after(fix.edits()))
                .containsExactly("embedding cbv\neval 1");
    }

    @Test
    void aSavedFileMayBeInAnyEncodingOrNotText() {
        EditorServices services = EditorServices.load();
        assertThat(services.check("a.lam", "eval x".getBytes(StandardCharsets.UTF_16), EmbeddingFolder.NONE, NEVER)
                        .problems())
                .extracting(Problem::extent)
                .containsExactly(new Extent(5, 6));
        assertThat(services.check(
                                "a.lam",
                                new byte[] {0x7F, 'E', 'L', 'F', 2, 1, 1, 0, 0, 0, 0},
                                EmbeddingFolder.NONE,
                                NEVER)
                        .problems())
                .extracting(Problem::code)
                .containsExactly("encoding");
    }

    @Test
    void aCancelledQuestionThrowsAndCanBeAskedAgain() {
        Snapshot snapshot = Marked.lam("eval 1\n".repeat(5_000) + "eval x").snapshot();
        AtomicInteger polls = new AtomicInteger();
        assertThatThrownBy(() -> snapshot.problems(() -> polls.incrementAndGet() > 1))
                .isInstanceOf(CancellationException.class);
        assertThat(snapshot.problems(NEVER)).extracting(Problem::code).containsExactly("unbound");
    }
}
