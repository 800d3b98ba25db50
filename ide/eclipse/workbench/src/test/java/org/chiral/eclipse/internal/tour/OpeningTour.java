package org.chiral.eclipse.internal.tour;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.eclipse.core.resources.IMarker;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IViewReference;
import org.junit.jupiter.api.Test;

/** The workbench as a user first sees it. */
class OpeningTour extends TourPart {
    @Test
    void opensTheTourInTheChiralPerspective() {
        Ui.run(() -> {
            Ui.window().setBounds(Ui.display().getClientArea());
            Ui.window().forceActive();
            // Out of the way of tooltips.
            Ui.display().setCursorLocation(Ui.window().getSize().x / 2, 2);
        });
        Ui.eventually(() -> assertThat(Ui.page().getActiveEditor().getTitle()).isEqualTo("tour.lam"));
        Ui.run(() -> {
            assertThat(Ui.page().getPerspective().getLabel()).isEqualTo("Chiral");
            assertThat(Ui.page().getViewReferences())
                    .extracting(IViewReference::getPartName)
                    .contains("Compare", "Derivation", "Run", "Problems", "Outline", "Project Explorer");
            assertThat(Scratch.example("tour.lam")
                            .getLocation()
                            .removeLastSegments(1)
                            .append(".project")
                            .toFile())
                    .doesNotExist();
        });
        pose("light");
    }

    /** Takes a picture of the first definition of the tour on which the disciplines differ. */
    static Editor pose(String picture) {
        Editor editor = Editor.on(Scratch.example("tour.lam"));
        Ui.show("org.chiral.eclipse.compare");
        Ui.eventually(() -> assertThat(editor.underlined("warning")).isNotEmpty());
        Ui.run(() -> {
            int offset = Stream.of(editor.file().findMarkers(IMarker.PROBLEM, true, 0))
                    .filter(marker -> marker.getAttribute(IMarker.SEVERITY, 0) == IMarker.SEVERITY_WARNING)
                    .mapToInt(marker -> marker.getAttribute(IMarker.CHAR_START, 0))
                    .min()
                    .orElseThrow();
            editor.part().selectAndReveal(offset, 0);
            editor.viewer().setTopIndex(editor.widget().getLineAtOffset(offset) - 9);
        });
        Ui.eventually(() -> {
            assertThat(Ui.inView("Compare", StyledText.class))
                    .anyMatch(text -> text.getText().contains("needs-annotation"));
            assertThat(editor.beforeHints()).isNotEmpty();
            assertThat(Ui.rows(Ui.inView("Outline", Table.class).get(0))).isNotEmpty();
        });
        Ui.eventually(() -> {
            Tree problems = Ui.inView("Problems", Tree.class).get(0);
            problems.getColumn(0).setWidth(problems.getSize().x / 2);
            TreeItem warnings = problems.getItem(1);
            Event unfold = new Event();
            unfold.item = warnings;
            problems.notifyListeners(SWT.Expand, unfold);
            warnings.setExpanded(true);
            problems.setTopItem(Stream.of(warnings.getItems())
                    .filter(row -> row.getText(1).equals("tour.lam"))
                    .findFirst()
                    .orElseThrow());
        });
        Ui.screenshot(picture);
        return editor;
    }
}
