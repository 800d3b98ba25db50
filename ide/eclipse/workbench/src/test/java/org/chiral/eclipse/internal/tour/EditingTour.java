package org.chiral.eclipse.internal.tour;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;

/** The editor's services. */
class EditingTour extends TourPart {
    static final RGB KEYWORD = new RGB(127, 0, 85);

    private static final String PROGRAM = """
            -- Two definitions.
            def double : Int -> Int = \\n. n + n
            def sum : Int -> Int -> Int = \\a b. a + double b
            eval let four = double 2 in sum four 1
            """;

    @Test
    void coloursFollowTheText() {
        Editor editor = Editor.on("colours.lam", PROGRAM);
        Ui.eventually(() -> {
            assertThat(editor.colorOf("eval")).isEqualTo(KEYWORD);
            assertThat(List.of(
                            editor.colorOf("eval"), editor.colorOf("Int"), editor.colorOf("Two"), editor.colorOf("2")))
                    .doesNotHaveDuplicates();
        });
        editor.retype("eval", "-- eval");
        Ui.eventually(() -> assertThat(editor.colorOf("eval")).isEqualTo(editor.colorOf("Two")));
    }

    @Test
    void hintsStandAfterBindersAndAtTheEndsOfLines() {
        Editor editor = Editor.on("hints.lam", PROGRAM);
        Ui.eventually(() ->
                assertThat(editor.beforeHints()).contains("eval let four", "def double : Int -> Int = \\n. n + n"));
    }

    @Test
    void anEditorFollowsItsFileToANewName() {
        Editor editor = Editor.on("before.lam", PROGRAM);
        Ui.eventually(() -> assertThat(editor.beforeHints()).contains("eval let four"));
        Ui.run(() -> editor.file().move(IPath.fromPortableString("after.lam"), true, null));
        Ui.eventually(() -> assertThat(editor.part().getTitle()).isEqualTo("after.lam"));
        editor.retype("four 1", "four true");
        Ui.eventually(() -> {
            assertThat(editor.underlined("error")).containsOnly("true");
            assertThat(editor.beforeHints()).contains("def double : Int -> Int = \\n");
        });
        Ui.screenshot("renamed");
    }

    @Test
    void hoverGivesTheTypeUnderEachEmbedding() {
        Editor editor = Editor.on("hover.lam", PROGRAM);
        editor.cursorAt("double b");
        editor.operate(ISourceViewer.INFORMATION);
        Ui.eventually(() -> assertThat(Ui.inPopups(StyledText.class).get(0).getText())
                .contains("by value", "by name", "Int -> Int"));
        Ui.screenshot("hover");
    }

    @Test
    void completionOffersNamesInScopeAndSymbols() {
        Editor editor = Editor.on("completion.lam", PROGRAM);
        editor.retype("four 1", "four (dou");
        editor.operate(ISourceViewer.CONTENTASSIST_PROPOSALS);
        Ui.accept("double");
        Ui.eventually(() -> assertThat(editor.text()).endsWith("sum four (double\n"));
        editor.retype("\\n", "\\lamb");
        editor.operate(ISourceViewer.CONTENTASSIST_PROPOSALS);
        Ui.accept("λ");
        Ui.eventually(() -> assertThat(editor.text()).contains("= λ. n + n"));
    }

    @Test
    void theOutlineListsItemsAndSelectsThem() {
        Editor editor = Editor.on("outline.lam", PROGRAM);
        Ui.eventually(
                () -> Ui.choose(Ui.inView("Outline", Table.class).get(0), "sum : Int -> Int -> Int", SWT.Selection));
        Ui.run(() -> assertThat(editor.selected()).isEqualTo("sum"));
    }

    @Test
    void aNameLeadsToItsDefinitionAndItsReferences() {
        Editor editor = Editor.on("navigation.lam", PROGRAM);
        editor.cursorAt("double 2");
        Ui.command("org.eclipse.ui.edit.text.open.hyperlink");
        Ui.eventually(() ->
                assertThat(editor.viewer().getSelectedRange()).isEqualTo(new Point(editor.offsetOf("double"), 6)));
        Ui.command("org.eclipse.ui.genericeditor.findReferences");
        Ui.eventually(() -> {
            Table references = Ui.inView("References", Table.class).get(0);
            assertThat(Ui.rows(references))
                    .extracting(row -> row.substring(0, 1))
                    .containsExactly("2", "3", "4");
            Ui.choose(references, "eval", SWT.Selection);
            assertThat(editor.viewer().getSelectedRange().x).isEqualTo(editor.offsetOf("double 2"));
        });
        Ui.run(() -> Ui.page().hideView(Ui.page().findView("org.chiral.eclipse.references")));
    }

    @Test
    void renameChangesEveryUseAndUndoesInOneStep() {
        Editor editor = Editor.on("rename.lam", PROGRAM);
        rename(editor, "double 2", "twice");
        Ui.eventually(() -> assertThat(editor.text()).isEqualTo(PROGRAM.replace("double", "twice")));
        editor.operate(ITextOperationTarget.UNDO);
        Ui.eventually(() -> assertThat(editor.text()).isEqualTo(PROGRAM));
    }

    @Test
    void renameRefusesToCapture() {
        Editor editor = Editor.on("capture.lam", PROGRAM);
        rename(editor, "b. a", "a");
        Ui.eventually(() ->
                assertThat(Ui.inPopups(Shell.class)).extracting(Shell::getText).contains("Cannot Rename"));
        Ui.press("OK");
        Ui.run(() -> assertThat(editor.text()).isEqualTo(PROGRAM));
    }

    @Test
    void formatKeepsCommentsAndBrackets() {
        Editor editor = Editor.on("format.lam", "-- kept\neval   (\\x.x)   1\n");
        Ui.command("org.chiral.eclipse.format");
        Ui.eventually(() -> assertThat(editor.text()).isEqualTo("-- kept\neval (\\x. x) 1\n"));
    }

    private static void rename(Editor editor, String at, String name) {
        editor.cursorAt(at);
        Ui.command("org.chiral.eclipse.rename");
        Ui.eventually(() -> Ui.inPopups(Text.class).get(0).setText(name));
        Ui.press("OK");
    }
}
