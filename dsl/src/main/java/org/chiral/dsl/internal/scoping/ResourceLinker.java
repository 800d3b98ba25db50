package org.chiral.dsl.internal.scoping;

import com.google.inject.Inject;
import org.chiral.dsl.internal.lexer.Dialect;
import org.chiral.dsl.internal.lexer.Letters;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.diagnostics.Diagnostic;
import org.eclipse.xtext.diagnostics.IDiagnosticConsumer;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.linking.ILinker;
import org.eclipse.xtext.linking.impl.XtextLinkingDiagnostic;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.jspecify.annotations.Nullable;

/** Links an Xtext resource eagerly. A name with no binder is a linking error, and refers to an {@link UnboundProxy}. */
public final class ResourceLinker implements ILinker {
    private final Bindings bindings;

    /** The right side of an equation uses the names of its left side, which are mere words. */
    private final boolean open;

    @Inject
    ResourceLinker(Bindings bindings, Dialect dialect) {
        this.bindings = bindings;
        this.open = dialect == Dialect.EMB;
    }

    @Override
    public void linkModel(EObject model, IDiagnosticConsumer diagnostics) {
        // A node finds its own text by climbing to the root, which is slow in a deep model.
        INode root = NodeModelUtils.getNode(model).getRootNode();
        String text = root.getText();
        OnePass.resolve(model, bindings, (user, reference, scope) -> {
            // When a changed model is linked again, its names count and not the old text's.
            String known = UnboundProxy.nameAt(user, reference);
            INode node = NodeModelUtils.getNode(user);
            ILeafNode token = firstToken(node);
            String name = !known.isEmpty() || token == null
                    ? known
                    : Letters.normalise(text.substring(token.getTotalOffset(), token.getTotalEndOffset()));
            EObject binder = scope.apply(name);
            if (binder == null && !name.isEmpty()) {
                binder = UnboundProxy.proxy(reference.getEReferenceType(), name);
            }
            if (binder != null && UnboundProxy.is(binder) && !open) {
                diagnostics.consume(
                        new XtextLinkingDiagnostic(
                                token == null ? root : token,
                                "`" + name + "` is not defined",
                                Diagnostic.LINKING_DIAGNOSTIC),
                        Severity.ERROR);
            }
            user.eSet(reference, binder);
        });
    }

    /** In these grammars a cross-reference is the first token of its node. */
    private static @Nullable ILeafNode firstToken(@Nullable INode node) {
        if (node instanceof ICompositeNode composite) {
            for (INode child : composite.getChildren()) {
                ILeafNode token = firstToken(child);
                if (token != null) {
                    return token;
                }
            }
        }
        return node instanceof ILeafNode leaf && !leaf.isHidden() ? leaf : null;
    }
}
