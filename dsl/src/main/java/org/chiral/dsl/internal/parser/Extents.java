package org.chiral.dsl.internal.parser;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.SyntaxErrorMessage;
import org.eclipse.xtext.nodemodel.impl.CompositeNode;
import org.eclipse.xtext.nodemodel.impl.LeafNode;
import org.eclipse.xtext.nodemodel.impl.NodeModelBuilder;
import org.jspecify.annotations.Nullable;

/**
 * Where each object of a model lies in the text. The parser takes this for its node-model builder, but no tree of
 * nodes is kept: that tree is most of Xtext's time and memory.
 */
public final class Extents extends NodeModelBuilder {
    /** One call of a grammar rule. */
    private static final class Call extends CompositeNode {
        private final @Nullable Call caller;
        private int start = -1;
        private @Nullable Located object;

        Call(@Nullable Call caller) {
            this.caller = caller;
        }

        @Override
        public @Nullable ICompositeNode getParent() {
            return caller;
        }
    }

    private final ILeafNode leaf = new LeafNode();
    private int lastEnd;
    private @Nullable EObject lastElement;

    Extents() {
        super(null);
    }

    /** The offset of an object's first token. */
    public int start(EObject object) {
        return ((Located) object).startOffset;
    }

    /** The offset after an object's last token. */
    public int end(EObject object) {
        return ((Located) object).endOffset;
    }

    /** The cross-reference of the grammar that took the token which ends at an offset, if that is the last one taken. */
    Optional<CrossReference> referenceEndingAt(int offset) {
        return lastEnd == offset && lastElement instanceof CrossReference reference
                ? Optional.of(reference)
                : Optional.empty();
    }

    @Override
    public ICompositeNode newRootNode(String input) {
        return new Call(null);
    }

    @Override
    public ICompositeNode newCompositeNode(EObject element, int lookahead, ICompositeNode parent) {
        return new Call((Call) parent);
    }

    /** An action such as {@code {Application.function=current}} ends one object, and starts the next at its start. */
    @Override
    public ICompositeNode newCompositeNodeAsParentOf(EObject element, int lookahead, ICompositeNode existing) {
        Call first = (Call) existing;
        finish(first);
        Call whole = new Call(first.caller);
        whole.start = first.start;
        return whole;
    }

    @Override
    public ILeafNode newLeafNode(
            int offset, int length, EObject element, boolean hidden, SyntaxErrorMessage error, ICompositeNode parent) {
        for (Call call = (Call) parent; call != null && call.start < 0; call = call.caller) {
            call.start = offset;
        }
        lastEnd = offset + length;
        lastElement = element;
        return leaf;
    }

    @Override
    public @Nullable ICompositeNode compressAndReturnParent(ICompositeNode node) {
        finish((Call) node);
        return node.getParent();
    }

    @Override
    public void associateWithSemanticElement(ICompositeNode node, EObject object) {
        ((Call) node).object = (Located) object;
    }

    private void finish(Call call) {
        if (call.object != null) {
            call.object.startOffset = call.start;
            call.object.endOffset = lastEnd;
        }
    }
}
