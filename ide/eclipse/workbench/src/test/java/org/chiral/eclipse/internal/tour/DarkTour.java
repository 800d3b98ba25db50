package org.chiral.eclipse.internal.tour;

import static org.assertj.core.api.Assertions.assertThat;

import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;

/** The dark theme. */
class DarkTour extends TourPart {
    @Test
    void theColoursAreLightOnDark() {
        Ui.run(() -> PlatformUI.getWorkbench()
                .getService(IThemeEngine.class)
                .setTheme("org.eclipse.e4.ui.css.theme.e4_dark", true));

        Editor editor = Editor.on(Scratch.example("tour.lam"));
        Ui.show("org.chiral.eclipse.compare");
        editor.cursorAt("def apply");
        OpeningTour.awaitViews(editor);
        Ui.screenshot("dark");
        Ui.eventually(() -> {
            assertThat(editor.widget().getBackground().getRGB().getHSB()[2]).isLessThan(0.3f);
            assertThat(editor.colorOf("--").getHSB()[2]).isGreaterThan(0.6f);
        });
        Ui.show("org.chiral.eclipse.derivation");
        Ui.screenshot("dark-derivation");
    }
}
