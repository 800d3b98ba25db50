package org.chiral.eclipse.internal.commands;

import org.chiral.eclipse.internal.document.ProgramEditor;
import org.chiral.eclipse.internal.views.RunView;
import org.chiral.ide.internal.api.Snapshot;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;

/** Runs the file as it stands in the editor, saved or not. */
public final class RunFileCommand extends ProgramCommand {
    @Override
    void run(ProgramEditor editor, Snapshot snapshot) throws PartInitException {
        IWorkbenchPage page = editor.part().getSite().getPage();
        RunView view = (RunView) page.showView(RunView.ID, null, IWorkbenchPage.VIEW_VISIBLE);
        page.bringToTop(view);
        view.run(editor);
    }
}
