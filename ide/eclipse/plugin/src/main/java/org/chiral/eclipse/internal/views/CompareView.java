package org.chiral.eclipse.internal.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.chiral.eclipse.internal.document.Plugin;
import org.chiral.eclipse.internal.document.ProgramEditor;
import org.chiral.ide.internal.api.Cancellation;
import org.chiral.ide.internal.api.Comparison;
import org.chiral.ide.internal.api.Snapshot;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** The item under the cursor by value and by name, side by side. */
public final class CompareView extends PlainView {
    public static final String ID = Plugin.ID + ".compare";

    @Override
    Control createContent(Composite parent) {
        SashForm sides = new SashForm(parent, SWT.HORIZONTAL);
        CursorFollower.start(this, sides, new Columns(sides));
        return sides;
    }

    private final class Columns implements CursorFollower.Subject<Optional<Comparison>> {
        private final SashForm sides;
        private final List<CompareColumn> columns = new ArrayList<>();

        Columns(SashForm sides) {
            this.sides = sides;
        }

        @Override
        public Optional<Comparison> ask(Snapshot snapshot, int offset, Cancellation cancellation) {
            return snapshot.compare(offset, cancellation);
        }

        @Override
        public void show(ProgramEditor editor, Optional<Comparison> answer) {
            answer.ifPresentOrElse(comparison -> show(editor, comparison), this::showNothing);
        }

        private void show(ProgramEditor editor, Comparison comparison) {
            describe(comparison.item() + (comparison.difference().isEmpty() ? "" : ": " + comparison.difference()));
            resize(comparison.columns().size());
            for (int i = 0; i < columns.size(); i++) {
                columns.get(i).show(editor, comparison.columns().get(i));
            }
        }

        @Override
        public void showNothing() {
            describe("Put the cursor in a definition or an eval to compare its translations.");
            resize(0);
        }

        private void resize(int count) {
            while (columns.size() > count) {
                columns.remove(columns.size() - 1).dispose();
            }
            while (columns.size() < count) {
                columns.add(new CompareColumn(sides));
            }
            sides.layout();
        }
    }
}
