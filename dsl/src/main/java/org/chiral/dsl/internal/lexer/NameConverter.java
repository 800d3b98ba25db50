package org.chiral.dsl.internal.lexer;

import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.nodemodel.INode;

/** Puts names and numbers into the model in their normal form. */
public final class NameConverter implements IValueConverterService {
    @Override
    public Object toValue(String written, String rule, INode node) {
        return Letters.normalise(written);
    }

    @Override
    public String toString(Object value, String rule) {
        return value.toString();
    }
}
