package org.chiral.eclipse.internal.views;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.chiral.eclipse.internal.document.Palette;
import org.chiral.eclipse.internal.document.Plugin;
import org.chiral.eclipse.internal.document.ProgramEditor;
import org.chiral.ide.internal.api.Cancellation;
import org.chiral.ide.internal.api.DerivationTree;
import org.chiral.ide.internal.api.Extent;
import org.chiral.ide.internal.api.OutlineItem;
import org.chiral.ide.internal.api.Snapshot;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.StyledCellLabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;

/** The checker's derivations of the item under the cursor, each conclusion above its premises. */
public final class DerivationView extends PlainView {
    public static final String ID = Plugin.ID + ".derivation";

    private static final int UNFOLDED_LEVELS = 4;
    private static final int STEPS_SEARCHED = 500;

    @Override
    Control createContent(Composite parent) {
        TreeViewer tree = new TreeViewer(parent, SWT.SINGLE | SWT.H_SCROLL | SWT.V_SCROLL);
        tree.getTree().setFont(JFaceResources.getTextFont());
        tree.setUseHashlookup(true);
        tree.setContentProvider(new Premises());
        tree.setLabelProvider(new StyledCellLabelProvider() {
            @Override
            public void update(ViewerCell cell) {
                StyledString label = ((DerivationNode) cell.getElement()).label();
                cell.setText(label.getString());
                cell.setStyleRanges(label.getStyleRanges());
            }
        });
        Palette.follow(tree.getTree(), tree::refresh);
        Trees trees = new Trees(tree);
        tree.getTree().addListener(SWT.Selection, event -> {
            if (event.item != null && event.item.getData() instanceof DerivationNode node) {
                node.step().source().ifPresent(trees.select);
            }
        });
        CursorFollower.start(this, tree.getControl(), trees);
        return tree.getControl();
    }

    /** An item of a text. While the cursor stays within it, the user's folding is left alone. */
    private record Place(String text, Optional<Extent> item) {}

    private record Answer(Place place, List<DerivationTree> derivations) {}

    private final class Trees implements CursorFollower.Subject<Answer> {
        private final TreeViewer tree;
        private Consumer<Extent> select = extent -> {};
        private @Nullable Place shown;

        Trees(TreeViewer tree) {
            this.tree = tree;
        }

        @Override
        public Answer ask(Snapshot snapshot, int offset, Cancellation cancellation) {
            Optional<Extent> item = snapshot.outline(cancellation).stream()
                    .map(OutlineItem::extent)
                    .filter(extent -> extent.touches(offset))
                    .findFirst();
            return new Answer(new Place(snapshot.text(), item), snapshot.derivations(offset, cancellation));
        }

        @Override
        public void show(ProgramEditor editor, Answer answer) {
            if (answer.derivations().isEmpty()) {
                showNothing();
            } else if (!answer.place().equals(shown)) {
                shown = answer.place();
                select = editor::select;
                describe(answer.derivations().get(0).item() + ": inputs are red, outputs are blue");
                List<DerivationNode> roots =
                        answer.derivations().stream().map(DerivationNode::root).toList();
                tree.setInput(roots);
                roots.forEach(root -> unfold(root, UNFOLDED_LEVELS - 1));
                roots.forEach(
                        root -> root.pathToFailure(STEPS_SEARCHED).forEach(node -> tree.setExpandedState(node, true)));
            }
        }

        /** Core steps stay folded, and so does a step that has nothing else under it. */
        private void unfold(DerivationNode node, int levels) {
            if (levels > 0 && !node.premises().isEmpty()) {
                tree.setExpandedState(node, true);
                node.premises().forEach(premise -> unfold(premise, levels - 1));
            }
        }

        @Override
        public void showNothing() {
            shown = null;
            describe("Put the cursor in a definition, an eval or a judgement to see its derivation.");
            tree.setInput(List.of());
        }
    }

    private static final class Premises implements ITreeContentProvider {
        @Override
        public Object[] getElements(Object roots) {
            return ((List<?>) roots).toArray();
        }

        @Override
        public Object[] getChildren(Object node) {
            return ((DerivationNode) node).rows().toArray();
        }

        @Override
        public boolean hasChildren(Object node) {
            return !((DerivationNode) node).rows().isEmpty();
        }

        @Override
        public @Nullable Object getParent(Object node) {
            return null;
        }
    }
}
