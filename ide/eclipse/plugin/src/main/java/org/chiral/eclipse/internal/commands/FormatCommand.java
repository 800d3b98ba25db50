package org.chiral.eclipse.internal.commands;

import org.chiral.eclipse.internal.document.ProgramEditor;
import org.chiral.ide.internal.api.Snapshot;

/** Formats the whole file. */
public final class FormatCommand extends ProgramCommand {
    @Override
    void run(ProgramEditor editor, Snapshot snapshot) {
        rewrite(editor, snapshot, "Cannot Format", Snapshot::format);
    }
}
