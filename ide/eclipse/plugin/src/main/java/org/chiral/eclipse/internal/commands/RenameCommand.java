package org.chiral.eclipse.internal.commands;

import org.chiral.eclipse.internal.document.AwaitedAnswer;
import org.chiral.eclipse.internal.document.ProgramEditor;
import org.chiral.ide.internal.api.Snapshot;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;

/** Renames the name under the cursor, with its binder and all its uses. */
public final class RenameCommand extends ProgramCommand {
    @Override
    void run(ProgramEditor editor, Snapshot snapshot) {
        int offset = editor.selection().start();
        AwaitedAnswer.ask(snapshot, (version, cancellation) -> version.definition(offset, cancellation))
                .ifPresent(binder -> binder.ifPresentOrElse(
                        found ->
                                rename(editor, snapshot, offset, snapshot.text().substring(found.start(), found.end())),
                        () -> editor.explain("No name at the cursor.")));
    }

    private static void rename(ProgramEditor editor, Snapshot snapshot, int offset, String name) {
        InputDialog dialog =
                new InputDialog(editor.part().getSite().getShell(), "Rename", "New name for " + name + ":", name, null);
        if (dialog.open() == Window.OK) {
            String newName = dialog.getValue().strip();
            rewrite(
                    editor,
                    snapshot,
                    "Cannot Rename",
                    (version, cancellation) -> version.rename(offset, newName, cancellation));
        }
    }
}
