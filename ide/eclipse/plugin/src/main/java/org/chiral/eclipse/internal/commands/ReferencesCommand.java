package org.chiral.eclipse.internal.commands;

import java.util.List;
import org.chiral.eclipse.internal.document.AwaitedAnswer;
import org.chiral.eclipse.internal.document.ProgramEditor;
import org.chiral.eclipse.internal.views.ReferencesView;
import org.chiral.ide.internal.api.Extent;
import org.chiral.ide.internal.api.Snapshot;
import org.eclipse.ui.PartInitException;

/** Lists the binder and the uses of the name under the cursor. */
public final class ReferencesCommand extends ProgramCommand {
    @Override
    void run(ProgramEditor editor, Snapshot snapshot) throws PartInitException {
        int offset = editor.selection().start();
        List<Extent> references = AwaitedAnswer.ask(
                        snapshot, (version, cancellation) -> version.references(offset, cancellation))
                .orElse(List.of());
        if (references.isEmpty()) {
            editor.explain("No name at the cursor.");
        } else {
            ((ReferencesView) editor.part().getSite().getPage().showView(ReferencesView.ID))
                    .show(editor, snapshot.text(), references);
        }
    }
}
