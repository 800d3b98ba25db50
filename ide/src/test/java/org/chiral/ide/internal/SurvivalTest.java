package org.chiral.ide.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.chiral.ide.internal.api.Cancellation.NEVER;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.chiral.core.internal.DeepStack;
import org.chiral.dsl.internal.formatting.Formatter;
import org.chiral.dsl.internal.lexer.Dialect;
import org.chiral.ide.internal.api.Completion;
import org.chiral.ide.internal.api.DerivationTree;
import org.chiral.ide.internal.api.Edit;
import org.chiral.ide.internal.api.EditorServices;
import org.chiral.ide.internal.api.Extent;
import org.chiral.ide.internal.api.OpenDocument;
import org.chiral.ide.internal.api.Problem;
import org.chiral.ide.internal.api.Rewrite;
import org.chiral.ide.internal.api.Snapshot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every service answers, inside the text, on unfinished programs and at the limits. */
class SurvivalTest {
    @Test
    void everyPrefixOfTheTour() throws IOException {
        prefixes(Path.of("../examples/tour.lam"), 1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "../examples/polymorphism/lists.lam",
                "../conformance/linear.llam",
                "../examples/embeddings/uncurried.emb",
                "../conformance/core-unicode.sysl"
            })
    void prefixesOfTheOtherLanguages(Path file) throws IOException {
        prefixes(file, 17);
    }

    private static void prefixes(Path file, int step) throws IOException {
        String text = Files.readString(file);
        OpenDocument document = EditorServices.load().open(file.toString());
        for (int end = 0; end <= text.length(); end += step) {
            Snapshot snapshot = document.at(text.substring(0, end));
            askEverything(snapshot, Math.max(0, end - 1), end);
        }
    }

    @Test
    void aThousandArguments() {
        Marked file = Marked.lam("assume f : " + "Int -> ".repeat(1_000) + "Int\neval ¦f" + " 1".repeat(1_000));
        assertThat(file.problems()).isEmpty();
        assertThat(file.hover().get(2)).startsWith("by name, synthesised: Int -> Int -> ");
        askEverything(file.snapshot(), file.cursor(), file.whole().end());
    }

    @Test
    void twentyThousandLevels() {
        Marked file = Marked.lam("eval let x = 1 in " + "let x = x in\n".repeat(19_990) + "¦x");
        assertThat(file.problems()).isEmpty();
        assertThat(file.hover()).contains("by name, synthesised: Int");
        assertThat(file.completions(Completion.Kind.NAME)).containsExactly("x");
        askEverything(file.snapshot(), file.cursor(), file.whole().end());
    }

    @Test
    void pastTheLimit() {
        Marked file = Marked.lam("eval " + "(".repeat(30_000) + "¦x" + ")".repeat(30_000));
        assertThat(file.problems()).extracting(Problem::code).containsExactly("limit");
        askEverything(file.snapshot(), file.cursor(), file.cursor());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {"( # )", "let x = 1 in # ''", "\\x. # ''", "(1, # )", "'' # x", "'' # + 1", "if x then # else 2"})
    void formattedDeepItemsGrowOnlyLinearly(String open, String close) {
        String text = "eval " + (open + " ").repeat(19_000) + "f" + (" " + close).repeat(19_000);
        String once = DeepStack.call(() -> new Formatter(Dialect.LAM, text).text());
        assertThat(once.length()).isLessThan(19_000 * 150);
        assertThat(once.equals(text + "\n")).isFalse();
        assertThat(DeepStack.call(() -> new Formatter(Dialect.LAM, once).replacements()))
                .isEmpty();
    }

    static void askEverything(Snapshot snapshot, int pointer, int cursor) {
        Extent whole = new Extent(0, snapshot.text().length());
        List<Extent> extents = new ArrayList<>();
        List<Edit> edits = new ArrayList<>();
        snapshot.tokens().forEach(token -> extents.add(token.extent()));
        for (Problem problem : snapshot.problems(NEVER)) {
            extents.add(problem.extent());
            problem.related().forEach(other -> extents.add(other.extent()));
        }
        snapshot.fixes(new Extent(pointer, cursor), NEVER).forEach(fix -> edits.addAll(fix.edits()));
        snapshot.fileFixes(NEVER).forEach(fix -> edits.addAll(fix.edits()));
        snapshot.hover(pointer, NEVER).ifPresent(hover -> extents.add(hover.extent()));
        snapshot.hints(whole, NEVER).forEach(hint -> extents.add(new Extent(hint.offset(), hint.offset())));
        snapshot.completions(cursor, NEVER).forEach(proposal -> edits.add(proposal.edit()));
        snapshot.outline(NEVER).forEach(item -> extents.addAll(List.of(item.extent(), item.nameExtent())));
        snapshot.definition(pointer, NEVER).ifPresent(extents::add);
        snapshot.embeddingAt(pointer).ifPresent(named -> extents.add(named.extent()));
        extents.addAll(snapshot.references(pointer, NEVER));
        for (Rewrite rewrite : List.of(snapshot.rename(pointer, "fresh", NEVER), snapshot.format(NEVER))) {
            if (rewrite instanceof Rewrite.Edits made) {
                edits.addAll(made.edits());
            }
        }
        snapshot.compare(pointer, NEVER).stream()
                .flatMap(comparison -> comparison.columns().stream())
                .forEach(column -> column.links().forEach(link -> extents.add(link.source())));
        for (DerivationTree derivation : snapshot.derivations(pointer, NEVER)) {
            assertThat(derivation.root().judgement()).isNotEmpty();
            derivation.root().source().ifPresent(extents::add);
        }
        snapshot.run(NEVER).forEach(evaluation -> extents.add(evaluation.extent()));
        edits.forEach(edit -> extents.add(edit.extent()));
        assertThat(extents.stream()
                        .filter(extent -> extent.start() < 0 || extent.length() < 0 || extent.end() > whole.end()))
                .isEmpty();
    }
}
