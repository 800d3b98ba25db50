package org.chiral.eclipse.internal.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.chiral.eclipse.internal.document.Plugin;
import org.chiral.eclipse.internal.document.ProgramEditor;
import org.chiral.ide.internal.api.Cancellation;
import org.chiral.ide.internal.api.Comparison;
import org.chiral.ide.internal.api.OpenDocument;
import org.chiral.ide.internal.api.Snapshot;
import org.chiral.ide.internal.api.Token;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;

/** The item under the cursor under two embeddings, side by side. */
public final class CompareView extends PlainView {
    public static final String ID = Plugin.ID + ".compare";

    private @Nullable CursorFollower<?> follower;

    @Override
    Control createContent(Composite parent) {
        SashForm sides = new SashForm(parent, SWT.HORIZONTAL);
        follower = CursorFollower.start(this, sides, new Columns(sides));
        return sides;
    }

    /** A comparison, and the tokens of each column's translation. */
    private record Coloured(Comparison comparison, List<List<Token>> tokens) {
        static Coloured of(Comparison comparison) {
            OpenDocument core = Plugin.services().open("translation.sysl");
            return new Coloured(
                    comparison,
                    comparison.columns().stream()
                            .map(column -> core.at(column.core()).tokens())
                            .toList());
        }
    }

    private final class Columns implements CursorFollower.Subject<Optional<Coloured>> {
        private final SashForm sides;
        private final List<CompareColumn> columns = new ArrayList<>();
        /** Empty until the user chooses, and again in the next editor. */
        private volatile List<String> chosen = List.of();

        Columns(SashForm sides) {
            this.sides = sides;
        }

        @Override
        public Optional<Coloured> ask(Snapshot snapshot, int offset, Cancellation cancellation) {
            return snapshot.compare(offset, chosen, cancellation).map(Coloured::of);
        }

        @Override
        public void show(ProgramEditor editor, Optional<Coloured> answer) {
            answer.ifPresentOrElse(coloured -> show(editor, coloured.comparison(), coloured.tokens()), this::clear);
        }

        private void show(ProgramEditor editor, Comparison comparison, List<List<Token>> tokens) {
            describe(comparison.item() + (comparison.difference().isEmpty() ? "" : ": " + comparison.difference()));
            resize(comparison.columns().size());
            for (int i = 0; i < columns.size(); i++) {
                columns.get(i).show(editor, comparison.columns().get(i), tokens.get(i), comparison.embeddings());
            }
        }

        @Override
        public void showNothing() {
            chosen = List.of();
            clear();
        }

        private void choose() {
            chosen = columns.stream().map(CompareColumn::embedding).toList();
            Objects.requireNonNull(follower).refresh();
        }

        private void clear() {
            describe("Put the cursor in a definition or an eval to compare its translations.");
            resize(0);
        }

        private void resize(int count) {
            while (columns.size() > count) {
                columns.remove(columns.size() - 1).dispose();
            }
            while (columns.size() < count) {
                columns.add(new CompareColumn(sides, this::choose));
            }
            sides.layout();
        }
    }
}
