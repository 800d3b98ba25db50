package org.chiral.dsl.internal.scoping;

import com.google.inject.Inject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.resource.EObjectDescription;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.scoping.impl.SimpleScope;
import org.jspecify.annotations.Nullable;

/** The names in scope at one node, the innermost first. Editors ask this; linking does not, and so stays linear. */
public final class LexicalScopeProvider implements IScopeProvider {
    private final Bindings bindings;

    @Inject
    public LexicalScopeProvider(Bindings bindings) {
        this.bindings = bindings;
    }

    @Override
    public IScope getScope(EObject context, EReference reference) {
        Map<String, IEObjectDescription> visible = new LinkedHashMap<>();
        for (EObject node = context; node.eContainer() != null; node = node.eContainer()) {
            List<@Nullable EObject> binders = new ArrayList<>(bindings.within(node.eContainer(), node));
            Collections.reverse(binders);
            List<EObject> siblings = List.copyOf(node.eContainer().eContents());
            int place = siblings.indexOf(node);
            for (int i = place - 1; i >= 0; i--) {
                binders.addAll(bindings.declared(siblings.get(i)));
            }
            for (int i = 0; i <= place; i++) {
                binders.addAll(bindings.ahead(siblings, i));
            }
            for (EObject binder : binders) {
                String name = Bindings.name(binder);
                if (name != null && reference.getEReferenceType().isInstance(binder)) {
                    visible.putIfAbsent(name, EObjectDescription.create(QualifiedName.create(name), binder));
                }
            }
        }
        return new SimpleScope(visible.values());
    }
}
