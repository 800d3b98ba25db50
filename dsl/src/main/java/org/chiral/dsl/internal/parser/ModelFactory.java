package org.chiral.dsl.internal.parser;

import org.antlr.runtime.Token;
import org.chiral.dsl.internal.lexer.Dialect;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.parser.IAstFactory;
import org.eclipse.xtext.parser.impl.DatatypeRuleToken;

/** Builds the EMF model for the parser. Xtext's own factory can only be set up by an injector. */
final class ModelFactory implements IAstFactory {
    private final Dialect dialect;

    ModelFactory(Dialect dialect) {
        this.dialect = dialect;
    }

    @Override
    public EObject create(EClassifier type) {
        return EcoreUtil.create((EClass) type);
    }

    @Override
    public void set(EObject object, String feature, Object value, String rule, INode node) {
        EStructuralFeature slot = object.eClass().getEStructuralFeature(feature);
        if (value instanceof Token token) {
            object.eSet(slot, dialect.value(token.getText()));
        } else if (value instanceof DatatypeRuleToken tokens) {
            object.eSet(slot, dialect.value(tokens.getText()));
        } else {
            object.eSet(slot, value);
        }
    }

    /** Every list in the grammars holds new objects, so there is no need to search it for a duplicate. */
    @Override
    @SuppressWarnings("unchecked")
    public void add(EObject object, String feature, Object value, String rule, INode node) {
        ((InternalEList<Object>) object.eGet(object.eClass().getEStructuralFeature(feature))).addUnique(value);
    }
}
