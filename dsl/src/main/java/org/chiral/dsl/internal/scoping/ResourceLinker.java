package org.chiral.dsl.internal.scoping;

import com.google.inject.Inject;
import org.chiral.dsl.internal.lexer.Letters;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.diagnostics.IDiagnosticConsumer;
import org.eclipse.xtext.linking.ILinker;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.jspecify.annotations.Nullable;

/** Links an Xtext resource eagerly. It reports nothing: an unbound name is the validator's to explain. */
public final class ResourceLinker implements ILinker {
    private final Bindings bindings;

    @Inject
    ResourceLinker(Bindings bindings) {
        this.bindings = bindings;
    }

    @Override
    public void linkModel(EObject model, IDiagnosticConsumer diagnostics) {
        // A node finds its own text by climbing to the root, which is slow in a deep model.
        String text = NodeModelUtils.getNode(model).getRootNode().getText();
        OnePass.link(model, bindings, user -> firstToken(NodeModelUtils.getNode(user), text));
    }

    /** In these grammars a cross-reference is the first token of its node. */
    private static String firstToken(@Nullable INode node, String text) {
        if (node instanceof ICompositeNode composite) {
            for (INode child : composite.getChildren()) {
                String token = firstToken(child, text);
                if (!token.isEmpty()) {
                    return token;
                }
            }
        }
        return node instanceof ILeafNode leaf && !leaf.isHidden()
                ? Letters.normalise(text.substring(leaf.getTotalOffset(), leaf.getTotalEndOffset()))
                : "";
    }
}
