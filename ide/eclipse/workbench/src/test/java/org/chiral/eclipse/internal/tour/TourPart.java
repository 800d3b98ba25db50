package org.chiral.eclipse.internal.tour;

import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.AfterEach;

/** Each step leaves the workbench with no editor, dialog or pop-up open. */
abstract class TourPart {
    @AfterEach
    void tidy() {
        Ui.run(() -> Ui.inPopups(Shell.class).stream()
                .filter(shell -> !shell.isDisposed())
                .forEach(Shell::close));
        Ui.run(() -> Ui.page().closeAllEditors(false));
    }
}
