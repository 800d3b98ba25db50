package org.chiral.eclipse.internal.workbench;

import java.util.List;
import org.chiral.eclipse.internal.views.CompareView;
import org.chiral.eclipse.internal.views.DerivationView;
import org.chiral.eclipse.internal.views.ReferencesView;
import org.chiral.eclipse.internal.views.RunView;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** Files and outline on the left; on the right the editor, over Chiral's views and the problems. */
public final class Perspective implements IPerspectiveFactory {
    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editor = layout.getEditorArea();
        layout.addView(IPageLayout.ID_PROJECT_EXPLORER, IPageLayout.LEFT, 0.19f, editor);
        layout.addView(IPageLayout.ID_OUTLINE, IPageLayout.BOTTOM, 0.5f, IPageLayout.ID_PROJECT_EXPLORER);

        IFolderLayout views = layout.createFolder("views", IPageLayout.BOTTOM, 0.56f, editor);
        for (String view : List.of(CompareView.ID, DerivationView.ID, RunView.ID)) {
            views.addView(view);
            layout.addShowViewShortcut(view);
        }
        views.addView(IPageLayout.ID_PROBLEM_VIEW);
        views.addPlaceholder(ReferencesView.ID);

        List.of(IPageLayout.ID_PROJECT_EXPLORER, IPageLayout.ID_OUTLINE, IPageLayout.ID_PROBLEM_VIEW)
                .forEach(layout::addShowViewShortcut);
        layout.addNewWizardShortcut(NewFileWizard.ID);
        layout.addNewWizardShortcut("org.eclipse.ui.wizards.new.folder");
    }
}
