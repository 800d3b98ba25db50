package org.chiral.eclipse.internal.tour;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;

/** An embedding of one's own. */
class EquationsTour extends TourPart {
    private static final String MINE = """
            embedding mine
            extends cbv

            term fst t ~> mu+ a. <t | match { (x, y) => <y | a> }>
            """;
    private static final String PROGRAM = "embedding mine\n\ndef one : Int = fst (1, true)\n";

    @Test
    void mendingAndSavingTheEquationsChecksTheProgramAgain() {
        Scratch.file("mine.emb", MINE);
        mendFrom(Editor.on("mine.lam", PROGRAM));
    }

    @Test
    void soItDoesOutsideTheWorkspace() throws IOException {
        Files.writeString(Guide.FOLDER.resolve("mine.emb"), MINE);
        Path file = Files.writeString(Guide.FOLDER.resolve("mine.lam"), PROGRAM);
        mendFrom(new Editor(Ui.get(() -> (ITextEditor)
                IDE.openEditorOnFileStore(Ui.page(), EFS.getLocalFileSystem().getStore(file.toUri())))));
    }

    private static void mendFrom(Editor program) {
        Ui.eventually(() -> assertThat(program.underlined("error")).containsExactly("embedding mine"));
        program.cursorAt("ine");
        Ui.command("org.eclipse.ui.edit.text.open.hyperlink");
        Ui.eventually(() -> assertThat(Ui.page().getActiveEditor().getTitle()).isEqualTo("mine.emb"));
        Editor equations = new Editor(Ui.get(() -> (ITextEditor) Ui.page().getActiveEditor()));
        Ui.eventually(() -> {
            assertThat(equations.underlined("error")).hasSize(1);
            assertThat(equations.colorOf("fst")).isEqualTo(EditingTour.KEYWORD);
        });
        equations.retype("y |", "x |");
        Ui.eventually(() -> assertThat(equations.underlined("error")).isEmpty());
        Ui.run(() -> {
            assertThat(program.underlined("error")).isNotEmpty();
            Ui.page().saveEditor(equations.part(), false);
        });
        Ui.eventually(() -> assertThat(program.underlined("error")).isEmpty());
        Ui.run(() -> Ui.page().activate(program.part()));
        Ui.eventually(() -> assertThat(program.beforeHints()).isNotEmpty());
    }

    @Test
    void theCompareViewShowsAnyTwoEmbeddings() {
        Editor program = Editor.on(Scratch.example("embeddings/order.lam"));
        Ui.show("org.chiral.eclipse.compare");
        program.cursorAt("eval print");
        Ui.eventually(() -> assertThat(Ui.inView("Compare", Combo.class))
                .extracting(Combo::getText)
                .containsExactly("rtl", "cbv"));
        Ui.run(() -> {
            Combo second = Ui.inView("Compare", Combo.class).get(1);
            second.select(second.indexOf("cbn"));
            second.notifyListeners(SWT.Selection, new Event());
        });
        Editor equations = Editor.on(Scratch.example("embeddings/rtl.emb"));
        Ui.eventually(() -> {
            assertThat(Ui.inView("Compare", StyledText.class).get(0).getText()).startsWith("right to left: ok");
            assertThat(Ui.inView("Compare", StyledText.class).get(2).getText()).startsWith("by name: ok");
            assertThat(equations.colorOf("term")).isEqualTo(EditingTour.KEYWORD);
        });
        Ui.eventually(() ->
                assertThat(Ui.rows(Ui.inView("Outline", Table.class).get(0))).contains("t u"));
        equations.cursorAt(" ~>");
        Ui.eventually(() -> {
            // An editor that has only just opened may close its pop-up again.
            if (Ui.inPopups(StyledText.class).isEmpty()) {
                equations.viewer().getTextOperationTarget().doOperation(ISourceViewer.INFORMATION);
            }
            assertThat(Ui.inPopups(StyledText.class))
                    .anyMatch(text -> text.getText().contains("∋ t u"));
        });
        Ui.screenshot("equations");
    }
}
