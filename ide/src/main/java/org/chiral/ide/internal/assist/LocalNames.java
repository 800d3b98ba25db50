package org.chiral.ide.internal.assist;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.chiral.dsl.internal.lexer.Dialect;
import org.chiral.dsl.internal.parser.ItemParser;
import org.chiral.dsl.internal.scoping.LexicalScopeProvider;
import org.chiral.ide.internal.names.LazilyParsedItems;
import org.chiral.ide.internal.names.Namespace;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;

/** The names that an item binds at the cursor. A stand-in is put there, and Xtext's scope provider asked about it. */
final class LocalNames {
    private LocalNames() {}

    /** The innermost first. Empty if the item cannot be made to parse, with its own end or with one made up. */
    static Optional<List<String>> between(Dialect dialect, String before, String after, Namespace namespace) {
        return scope(dialect, before, after, namespace)
                .or(() -> dialect.isCore()
                        ? Optional.empty()
                        : scope(dialect, before, " x" + ClosingText.of(dialect, before), namespace));
    }

    private static Optional<List<String>> scope(Dialect dialect, String before, String after, Namespace namespace) {
        return LazilyParsedItems.parse(dialect, before + " x " + after).map(model -> {
            List<String> names = new ArrayList<>();
            for (Iterator<EObject> nodes = model.item().eAllContents(); nodes.hasNext(); ) {
                EObject node = nodes.next();
                for (EReference reference : node.eClass().getEAllReferences()) {
                    if (!reference.isContainment()
                            && Namespace.of(reference) == namespace
                            && model.extents().start(node) == before.length() + 1) {
                        new LexicalScopeProvider(new ItemParser(dialect).bindings())
                                .getScope(node, reference)
                                .getAllElements()
                                .forEach(binder -> names.add(binder.getName().toString()));
                    }
                }
            }
            return names;
        });
    }
}
