package org.chiral.ide.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.chiral.ide.internal.api.Cancellation.NEVER;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.chiral.ide.internal.api.Completion;
import org.chiral.ide.internal.api.EditorServices;
import org.chiral.ide.internal.api.EmbeddingFolder;
import org.chiral.ide.internal.api.Extent;
import org.chiral.ide.internal.api.NamedEmbedding;
import org.chiral.ide.internal.api.OpenDocument;
import org.chiral.ide.internal.api.Problem;
import org.chiral.ide.internal.api.Snapshot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A program under the equations beside it, which are held in memory. */
class OwnEmbeddingTest {
    private static final String PROGRAM = "embedding mine\neval print 1 - print 2";
    private static final String MINE = "embedding mine\nextends cbv\nterm t + u ~> mu+ a. <u | mu~+ v. add(t, v | a)>";

    private final Map<String, String> equations = new HashMap<>(Map.of("mine", MINE));
    private final OpenDocument document = EditorServices.load().open("a.lam", EmbeddingFolder.of(equations));

    private List<String> columns(String program, String... embeddings) {
        return document
                .at(program)
                .compare(program.length(), List.of(embeddings), NEVER)
                .orElseThrow()
                .columns()
                .stream()
                .map(column -> column.name() + " " + column.verdict())
                .toList();
    }

    @Test
    void itRunsBesideTheBuiltInEmbeddingThatIsMostLikeIt() {
        assertThat(document.at(PROGRAM).run(NEVER).get(0).outcomes())
                .extracting(outcome -> outcome.discipline() + outcome.printed())
                .containsExactly("mine[2, 1]", "by value[1, 2]");
        equations.put("mine", "embedding mine extends cbn");
        assertThat(columns(PROGRAM)).containsExactly("mine ok", "cbn ok");
    }

    @Test
    void aFolderMayHaveItsEquationsShownThoughTheProgramDoesNotNameThem() {
        Snapshot unnamed = EditorServices.load()
                .open("a.lam", new Showing(EmbeddingFolder.of(equations)))
                .at("eval print 1 - print 2");
        assertThat(unnamed.run(NEVER).get(0).outcomes())
                .extracting(outcome -> outcome.discipline() + outcome.printed())
                .containsExactly("by value[1, 2]", "by name[1, 2]", "mine[2, 1]");
    }

    private record Showing(EmbeddingFolder files) implements EmbeddingFolder {
        @Override
        public List<String> names() {
            return files.names();
        }

        @Override
        public Optional<InputStream> open(String name) throws IOException {
            return files.open(name);
        }

        @Override
        public List<String> alwaysShown() {
            return names();
        }
    }

    @Test
    void aNewSnapshotSeesNewEquations() {
        assertThat(document.at(PROGRAM).problems(NEVER)).isEmpty();
        equations.put("mine", MINE + " needs nothing");
        assertThat(document.at(PROGRAM).problems(NEVER))
                .extracting(Problem::code)
                .containsExactly("blocked");
        equations.put("mine", "embedding mine extends cbv term print t unsupported");
        assertThat(document.at(PROGRAM).problems(NEVER))
                .extracting(Problem::code)
                .containsOnly("unsupported");
        equations.clear();
        assertThat(document.at(PROGRAM).problems(NEVER))
                .extracting(Problem::code)
                .containsExactly("unbound");
    }

    @Test
    void anyEmbeddingsCanBeCompared() {
        equations.put("broken", "embedding broken extends broken");
        String program = "def origin = (0, true)";
        assertThat(columns(program, "cbn", "mine")).containsExactly("cbn ok", "mine needs-annotation");
        assertThat(columns(program, "mine", "mine")).containsExactly("mine needs-annotation", "mine needs-annotation");
        assertThat(columns(program, "broken", "cbn")).containsExactly("broken blocked", "cbn ok");
        assertThat(columns(program, "broken", "broken")).containsExactly("broken blocked", "broken blocked");
        assertThat(columns(program, "gone", "mine")).containsExactly("cbv needs-annotation", "cbn ok");
        assertThat(document.at(program).compare(0, NEVER).orElseThrow().embeddings())
                .containsExactlyInAnyOrder("cbv", "cbn", "mine", "broken");
    }

    @Test
    void itsNameIsCompletedAndFollowed() {
        assertThat(document.at("embedding m").completions(11, NEVER))
                .extracting(Completion::label)
                .containsExactly("mine");
        assertThat(document.at(PROGRAM).embeddingAt(11))
                .contains(new NamedEmbedding(new Extent(10, 14), "mine", Optional.empty()));
    }

    @Test
    void shapesAreNestedWhereATranslationIsShown() {
        Snapshot snapshot = document.at("def id : Int -> Int = \\x. x");
        assertThat(List.of(
                        snapshot.hover(22, NEVER)
                                .orElseThrow()
                                .sections()
                                .get(0)
                                .code(),
                        snapshot.compare(0, NEVER)
                                .orElseThrow()
                                .columns()
                                .get(0)
                                .core()))
                .allSatisfy(core -> assertThat(core).contains("[¬x, ↑(").contains("⇐"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                MINE,
                "embedding mine extends",
                "embedding mine term x ~> x",
                "embedding mine extends cbv term \\x. t unsupported"
            })
    void everyServiceAnswersWhateverTheEquationsLack(String mine) {
        equations.put("mine", mine);
        String program = "embedding mine\ndef f : Int -> Int = \\x. x + 1\ndef g = \\y. f y\neval f 1";
        for (String name : List.of("a.lam", "a.llam")) {
            Snapshot snapshot = EditorServices.load()
                    .open(name, EmbeddingFolder.of(equations))
                    .at(name.equals("a.lam") ? program : program.replace("->", "-o"));
            for (int offset = 0; offset < program.length(); offset += 2) {
                SurvivalTest.askEverything(snapshot, offset, offset);
            }
        }
    }
}
