package org.chiral.eclipse.internal.tour;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.junit.jupiter.api.Test;

/** The Compare, Derivation and Run views. */
class ViewsTour extends TourPart {
    @Test
    void compareFollowsTheCursorAndLeadsBackToTheSource() {
        Editor editor = Editor.on("compare.lam", "def flag : Bool = true\n\ndef inc = \\n. n + 417\n");
        Ui.show("org.chiral.eclipse.compare");
        editor.cursorAt("true");
        Ui.eventually(() ->
                assertThat(texts().get(0).getText()).startsWith("by value: ok").endsWith("Bool"));
        editor.cursorAt("inc");
        Ui.eventually(() -> assertThat(texts().get(2).getText()).startsWith("by name: needs-annotation"));

        Ui.run(() -> {
            StyledText core = texts().get(1);
            core.setCaretOffset(core.getText().indexOf("417") + 1);
            core.showSelection();
            Point point = core.getLocationAtOffset(core.getCaretOffset());
            Event click = new Event();
            click.button = 1;
            click.x = point.x + 1;
            click.y = point.y + 1;
            core.notifyListeners(SWT.MouseUp, click);
            assertThat(editor.selected()).isEqualTo("417");
        });
        Ui.eventually(() -> {
            StyledText byName = texts().get(3);
            assertThat(byName.getStyleRangeAtOffset(byName.getText().indexOf("417")).background)
                    .isNotNull();
        });
        Ui.run(() -> {
            Ui.choose(Ui.inView("Compare", Table.class).get(1), "missing", SWT.Selection);
            assertThat(editor.selected()).isEqualTo("n");
        });
    }

    @Test
    void theDerivationHasATreeForEachEmbeddingAndShowsWhereItStopped() {
        Editor editor = Editor.on("derivation.lam", "def id : Int -> Int = \\x. x\ndef wrong : Bool = 1\n");
        Ui.show("org.chiral.eclipse.derivation");
        editor.cursorAt("id");
        Ui.eventually(() -> assertThat(derivation())
                .anyMatch(row -> row.startsWith("by value"))
                .anyMatch(row -> row.startsWith("by name"))
                .anyMatch(row -> row.startsWith("variable") && row.contains("Int ∋ x"))
                .anyMatch(row -> row.startsWith("in the core"))
                .noneMatch(row -> row.contains("✗")));
        Ui.screenshot("derivation");
        editor.cursorAt("wrong");
        Ui.eventually(() -> assertThat(derivation()).anyMatch(row -> row.contains("✗")));
    }

    @Test
    void runShowsTheOutputSideBySide() {
        Editor.on("run.lam", "eval let unused = print 7 in 40 + 2\n");
        Ui.command("org.chiral.eclipse.run");
        Ui.eventually(() -> {
            Table table = Ui.inView("Run", Table.class).get(0);
            assertThat(table.getColumns())
                    .extracting(TableColumn::getText)
                    .containsExactly("Item", "by value", "by name");
            assertThat(Ui.rows(table).get(0)).matches("eval 1 \\| 42 .* \\| 42 .*");
            assertThat(Ui.rows(table).get(1)).endsWith("prints | 7 | ");
        });
        Ui.screenshot("run");
    }

    @Test
    void aLongRunEnds() {
        Editor.on(
                "count.lam",
                "embedding cbv\ndef rec count : Int -> Int = \\n. if n < 1 then 42 else count (n - 1)\neval count 100000\n");
        Ui.command("org.chiral.eclipse.run");
        Ui.eventually(() -> assertThat(Ui.rows(Ui.inView("Run", Table.class).get(0)))
                .singleElement(InstanceOfAssertFactories.STRING)
                .matches("eval 1 \\| 42 +\\(\\d{6,} steps.*"));
    }

    @Test
    void theViewsShowAnExampleOfEachLanguage() throws CoreException {
        List<IFile> examples = new ArrayList<>();
        Scratch.example("tour.lam").getParent().accept(resource -> {
            if (resource instanceof IFile file) examples.add(file);
            return true;
        });
        for (String language : List.of("lam", "llam", "sysl")) {
            IFile example = examples.stream()
                    .filter(file -> language.equals(file.getFileExtension()))
                    .findFirst()
                    .orElseThrow();
            Editor editor = Editor.on(example);
            Ui.eventually(() -> {
                Table outline = Ui.inView("Outline", Table.class).get(0);
                Ui.choose(outline, Ui.rows(outline).get(outline.getItemCount() - 1), SWT.Selection);
            });
            Ui.show("org.chiral.eclipse.compare");
            Ui.eventually(() -> assertThat(texts()).as(example.getName()).isNotEmpty());
            Ui.show("org.chiral.eclipse.derivation");
            Ui.eventually(() -> assertThat(derivation()).as(example.getName()).isNotEmpty());
            Ui.run(() -> Ui.page().closeEditor(editor.part(), false));
        }
    }

    /** The heading and the translation by value, then those by name. */
    private static List<StyledText> texts() {
        return Ui.inView("Compare", StyledText.class);
    }

    private static List<String> derivation() {
        return Ui.rows(Ui.inView("Derivation", Tree.class).get(0).getItems()).stream()
                .map(TreeItem::getText)
                .toList();
    }
}
