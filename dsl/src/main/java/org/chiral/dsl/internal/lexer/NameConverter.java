package org.chiral.dsl.internal.lexer;

import com.google.inject.Inject;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.nodemodel.INode;

/** Puts names, numbers and strings into the model in their normal form. */
public final class NameConverter implements IValueConverterService {
    private final Dialect dialect;

    @Inject
    NameConverter(Dialect dialect) {
        this.dialect = dialect;
    }

    @Override
    public Object toValue(String written, String rule, INode node) {
        return dialect.value(written);
    }

    @Override
    public String toString(Object value, String rule) {
        return rule.endsWith("STRING") ? Strings.written(value.toString()) : value.toString();
    }
}
