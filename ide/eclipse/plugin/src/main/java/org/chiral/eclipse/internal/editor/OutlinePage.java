package org.chiral.eclipse.internal.editor;

import java.util.List;
import java.util.Objects;
import org.chiral.eclipse.internal.document.LatestAnswer;
import org.chiral.eclipse.internal.document.Palette;
import org.chiral.eclipse.internal.document.Plugin;
import org.chiral.eclipse.internal.document.ProgramEditor;
import org.chiral.eclipse.internal.document.ProgramWatcher;
import org.chiral.ide.internal.api.OutlineItem;
import org.chiral.ide.internal.api.Snapshot;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.StyledCellLabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.part.Page;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.jspecify.annotations.Nullable;

/** A file's items, each with its type. The table is virtual, since a file may have 50,000. */
final class OutlinePage extends Page implements IContentOutlinePage {
    private final ProgramEditor editor;
    private final LatestAnswer outlining = new LatestAnswer("Outlining");
    private @Nullable TableViewer table;

    OutlinePage(ProgramEditor editor) {
        this.editor = editor;
    }

    @Override
    public void createControl(Composite parent) {
        TableViewer items = new TableViewer(parent, SWT.VIRTUAL | SWT.FULL_SELECTION);
        table = items;
        items.setContentProvider(ArrayContentProvider.getInstance());
        items.setLabelProvider(new Labels(new LocalResourceManager(JFaceResources.getResources(), items.getControl())));
        items.getTable().addListener(SWT.Selection, event -> {
            if (event.item.getData() instanceof OutlineItem item) editor.select(item.nameExtent());
        });
        ProgramWatcher watch = ProgramWatcher.start(
                editor.viewer(),
                live -> outlining.ask(live, LatestAnswer.TYPING_PAUSE, Snapshot::outline, this::show),
                live -> outlining.cancel());
        items.getControl().addDisposeListener(event -> watch.stop());
    }

    private void show(List<OutlineItem> items) {
        int top = table().getTable().getTopIndex();
        table().setInput(items);
        table().getTable().setTopIndex(top);
    }

    @Override
    public @Nullable Control getControl() {
        return table == null ? null : table.getControl();
    }

    @Override
    public void setFocus() {
        table().getControl().setFocus();
    }

    @Override
    public void addSelectionChangedListener(ISelectionChangedListener listener) {
        table().addSelectionChangedListener(listener);
    }

    @Override
    public void removeSelectionChangedListener(ISelectionChangedListener listener) {
        table().removeSelectionChangedListener(listener);
    }

    @Override
    public ISelection getSelection() {
        return table().getSelection();
    }

    @Override
    public void setSelection(ISelection selection) {
        table().setSelection(selection);
    }

    private TableViewer table() {
        return Objects.requireNonNull(table);
    }

    private static final class Labels extends StyledCellLabelProvider {
        private final ResourceManager images;

        Labels(ResourceManager images) {
            this.images = images;
        }

        @Override
        public void update(ViewerCell cell) {
            OutlineItem item = (OutlineItem) cell.getElement();
            StyledString label = new StyledString(item.name());
            label.append(item.detail().isEmpty() ? "" : " : " + item.detail(), Palette.TYPE.styler());
            cell.setText(label.getString());
            cell.setStyleRanges(label.getStyleRanges());
            cell.setImage(images.get(Plugin.icon(
                    switch (item.kind()) {
                        case TYPE -> "type";
                        case ASSUMPTION -> "assumption";
                        case DEFINITION, JUDGEMENT -> "definition";
                        case EVALUATION -> "run";
                    })));
        }
    }
}
