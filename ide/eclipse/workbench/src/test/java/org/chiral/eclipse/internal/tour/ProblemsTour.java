package org.chiral.eclipse.internal.tour;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;

/** Markers as one types, and their fixes. */
class ProblemsTour extends TourPart {
    @Test
    void anErrorIsMarkedThenFixedAndTheCompareViewFollows() {
        Editor editor = Editor.on("typing.lam", "embedding cbn\n\neval (\\(n : Int). n + 1) 2\n");
        Ui.show("org.chiral.eclipse.compare");
        editor.retype("(n : Int)", "n");
        int binder = Ui.get(() -> editor.offsetOf("n. n"));
        Ui.eventually(() -> {
            assertThat(Scratch.markers(editor.file()))
                    .singleElement(InstanceOfAssertFactories.STRING)
                    .startsWith("error " + binder + "-" + (binder + 1) + " by name");
            assertThat(editor.underlined("error")).containsExactly("n");
            assertThat(Ui.inView("Compare", StyledText.class).get(2).getText()).startsWith("by name: needs-annotation");
        });

        editor.operate(ISourceViewer.QUICK_ASSIST);
        Ui.eventually(() -> assertThat(Ui.rows(Ui.inPopups(Table.class).get(0)))
                .isNotEmpty()
                .doesNotHaveDuplicates());
        Ui.screenshot("quick-fix");
        Ui.accept("Int");
        Ui.eventually(() -> {
            assertThat(editor.text()).containsPattern("n : Int");
            assertThat(Scratch.markers(editor.file())).isEmpty();
            assertThat(editor.underlined("error")).isEmpty();
            List<StyledText> texts = Ui.inView("Compare", StyledText.class);
            assertThat(texts.get(2).getText()).startsWith("by name: ok").endsWith("Int");
            assertThat(texts.get(3).getText()).contains("comatch");
            assertThat(Ui.rows(Ui.inView("Compare", Table.class).get(1)))
                    .anyMatch(row -> row.endsWith("written | Int"));
        });
    }

    @Test
    void whatOneEmbeddingRejectsIsAWarningUntilTheFileChooses() {
        Editor editor = Editor.on("choice.lam", "def origin = (0, true)\n");
        Ui.eventually(() -> assertThat(editor.underlined("warning")).containsExactly("(0, true)"));
        editor.cursorAt("def");
        editor.operate(ISourceViewer.QUICK_ASSIST);
        Ui.accept("embedding cbv");
        Ui.eventually(() -> {
            assertThat(editor.text()).startsWith("embedding cbv");
            assertThat(editor.underlined("error")).containsExactly("(0, true)");
        });
    }

    @Test
    void problemsThatOverlapOfferEachFixOnce() {
        Editor editor = Editor.on("overlap.lam", "embedding cbv\ndef identity = \\x. x\n");
        Ui.eventually(() -> assertThat(editor.underlined("error")).hasSize(2));
        editor.cursorAt("x\n");
        editor.operate(ISourceViewer.QUICK_ASSIST);
        Ui.eventually(() -> assertThat(Ui.rows(Ui.inPopups(Table.class).get(0)))
                .doesNotHaveDuplicates()
                .filteredOn(row -> row.startsWith("Annotate:"))
                .hasSize(2));
    }

    @Test
    void theFirstFixMendsTheWholeDefinition() {
        Editor editor = Editor.on("whole.lam", "def add = \\x y. x + y\n");
        Ui.eventually(() -> assertThat(editor.underlined("error")).hasSizeGreaterThan(2));
        editor.cursorAt("def");
        editor.operate(ISourceViewer.QUICK_ASSIST);
        Ui.eventually(() -> assertThat(Ui.rows(Ui.inPopups(Table.class).get(0))).hasSizeGreaterThan(2));
        Ui.screenshot("first-fix");
        Ui.accept("");
        Ui.eventually(() -> {
            assertThat(editor.text()).contains("Int");
            assertThat(Scratch.markers(editor.file())).isEmpty();
        });
    }

    @Test
    void anUnderlineStopsAtAHint() {
        Editor editor = Editor.on("underline.lam", "embedding cbv\ndef origin = (0, true)\n");
        Ui.eventually(() -> {
            assertThat(editor.beforeHints()).isNotEmpty();
            Point start = editor.widget().getLocationAtOffset(editor.offsetOf("(0"));
            int letter = (start.x - editor.widget().getLocationAtOffset(editor.offsetOf("def")).x)
                    / "def origin = ".length();
            assertThat(editor.isRed(start.x, start.y, 9 * letter)).isTrue();
            assertThat(editor.isRed(start.x + 10 * letter, start.y, 20 * letter))
                    .isFalse();
        });
    }

    @Test
    void theOtherPartyOfAFaultIsMarkedToo() {
        Editor editor = Editor.on("related.lam", "def answer : Bool = 42\n");
        Ui.eventually(() -> {
            assertThat(editor.underlined("error")).containsOnly("42");
            assertThat(editor.underlined("related")).containsOnly("Bool");
        });
    }

    @Test
    void markersStayInPlaceAfterAByteOrderMarkCrlfAndAstralCharacters() {
        Editor editor = Editor.on("SAVED.LAM", "\uFEFF-- 𝔸𝔹\r\ndef 𝕩 = 1\r\neval {- 🙂 -} 𝕩 + nowhere\r\n");
        Ui.eventually(() -> assertThat(editor.underlined("error")).containsOnly("nowhere"));
    }

    @Test
    void anErrorAtTheEndOfTheFileIsVisible() {
        Editor editor = Editor.on("unfinished.lam", "eval let x = 1");
        Ui.eventually(() -> assertThat(editor.underlined("error")).isNotEmpty().doesNotContain(""));
    }

    @Test
    void theLinearLanguageAndTheCoreAreCheckedToo() {
        Editor linear = Editor.on("copy.llam", "def copy : Int -o Int * Int = \\x. (x, x)\n");
        Ui.eventually(() -> assertThat(linear.underlined("error")).containsOnly("x"));
        Editor core = Editor.on("core.sysl", "command wrong (out k : Int) = <() | k>\n");
        Ui.eventually(() -> assertThat(core.underlined("error")).containsOnly("()"));
    }

    @Test
    void aFileOutsideTheWorkspaceIsCheckedAndFixed() throws IOException {
        Path file = Files.writeString(Guide.FOLDER.resolve("outside.lam"), "embedding cbn\ndef inc = \\n. n + 1\n");
        Editor editor = new Editor(Ui.get(() -> (ITextEditor)
                IDE.openEditorOnFileStore(Ui.page(), EFS.getLocalFileSystem().getStore(file.toUri()))));
        Ui.eventually(() -> assertThat(editor.underlined("error")).containsExactly("n"));
        editor.cursorAt("n. n");
        editor.operate(ISourceViewer.QUICK_ASSIST);
        Ui.accept("Int");
        Ui.eventually(() -> assertThat(editor.underlined("error")).isEmpty());
    }

    @Test
    void aLongFileIsCheckedOffTheUiThreadAndColouredWhereItIsShown() {
        String definitions = IntStream.range(0, 5000)
                .mapToObj(i -> "def f" + i + " : Int -> Int = \\n. n + " + i + "\n")
                .collect(Collectors.joining());
        try (UiThreadSampler sampler = new UiThreadSampler()) {
            Editor editor = Editor.on("long.lam", definitions + "eval f4999 1\n");
            editor.retype("f4999 1", "f4999 true");
            Ui.eventually(() -> {
                assertThat(editor.underlined("error")).containsOnly("true");
                assertThat(editor.colorOf("eval")).isEqualTo(EditingTour.KEYWORD);
                assertThat(editor.beforeHints()).anyMatch(line -> line.startsWith("def f4999"));
            });
            assertThat(sampler.checkingThreads())
                    .isNotEmpty()
                    .doesNotContain(Ui.display().getThread().getName());
        }
    }
}
