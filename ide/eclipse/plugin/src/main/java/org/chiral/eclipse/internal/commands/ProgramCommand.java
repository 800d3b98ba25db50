package org.chiral.eclipse.internal.commands;

import java.util.Optional;
import org.chiral.eclipse.internal.document.AwaitedAnswer;
import org.chiral.eclipse.internal.document.LiveDocument;
import org.chiral.eclipse.internal.document.ProgramEditor;
import org.chiral.eclipse.internal.document.Question;
import org.chiral.ide.internal.api.Rewrite;
import org.chiral.ide.internal.api.Snapshot;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;

/** A command on the program in the active editor. */
abstract class ProgramCommand extends AbstractHandler {
    abstract void run(ProgramEditor editor, Snapshot snapshot) throws PartInitException;

    @Override
    public final @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
        Optional<ProgramEditor> editor = ProgramEditor.of(HandlerUtil.getActiveEditor(event));
        Optional<LiveDocument> document = editor.flatMap(ProgramEditor::document);
        try {
            if (document.isPresent()) run(editor.orElseThrow(), document.get().snapshot());
        } catch (PartInitException fault) {
            throw new ExecutionException("Cannot open the view", fault);
        }
        return null;
    }

    /** Applies a rewrite, or says why there is none. */
    static void rewrite(ProgramEditor editor, Snapshot snapshot, String title, Question<Rewrite> question) {
        AwaitedAnswer.ask(snapshot, question).ifPresent(rewrite -> {
            if (rewrite instanceof Rewrite.Edits done) {
                editor.apply(snapshot, done.edits());
            } else if (rewrite instanceof Rewrite.Refused refused) {
                MessageDialog.openWarning(
                        editor.part().getSite().getShell(), title, LegacyActionTools.escapeMnemonics(refused.reason()));
            }
        });
    }
}
