package org.chiral.eclipse.internal.tour;

import static org.assertj.core.api.Assertions.assertThat;

import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IViewReference;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;

/** The workbench as a user first sees it. */
class OpeningTour extends TourPart {
    @Test
    void opensTheTourInTheChiralPerspective() {
        Ui.run(() -> {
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
        Editor editor = new Editor(Ui.get(() -> (ITextEditor) Ui.page().getActiveEditor()));
        awaitViews(editor);
        Ui.run(() -> {
            assertThat(Ui.window().getSize().x)
                    .isGreaterThanOrEqualTo(
                            Math.min(1400, Ui.window().getMonitor().getClientArea().width));
            assertThat(editor.file().getProject().findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_INFINITE))
                    .isNotEmpty()
                    .allMatch(marker -> marker.getResource().equals(editor.file()));
            assertThat(Scratch.example("tour.lam.out").getLocation().toFile()).exists();
            assertThat(Scratch.example("tour.lam.out").exists()).isFalse();
            assertThat(Scratch.example("embeddings/rtl.emb.out").exists()).isFalse();
        });
        Ui.screenshot("light");
    }

    /** Waits until the editor and every view show an item that one embedding accepts and the other does not. */
    static void awaitViews(Editor editor) {
        Ui.eventually(() -> {
            assertThat(Ui.inView("Compare", StyledText.class))
                    .anyMatch(text -> text.getText().contains(": needs-annotation"))
                    .anyMatch(text -> text.getText().contains(": ok"));
            assertThat(editor.underlined("warning")).isNotEmpty();
            assertThat(editor.beforeHints()).isNotEmpty();
            assertThat(Ui.rows(Ui.inView("Outline", Table.class).get(0))).isNotEmpty();
        });
    }
}
