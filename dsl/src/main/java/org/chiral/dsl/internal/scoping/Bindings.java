package org.chiral.dsl.internal.scoping;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** A language's scoping rules. The linker and the scope provider both follow from them. */
public interface Bindings {
    /** The binders that a node brings into scope in one of its children. A later one shadows an earlier one. */
    List<? extends EObject> within(EObject parent, EObject child);

    /** The binder that an item leaves in scope for the items after it, if it is an item and has one. */
    @Nullable
    EObject declared(EObject item);

    /** The name at a binder; null for {@code _}, which binds nothing, and in a model that a syntax error cut short. */
    static @Nullable String name(@Nullable EObject binder) {
        return binder != null
                        && binder.eGet(binder.eClass().getEStructuralFeature(0)) instanceof String name
                        && !name.equals("_")
                ? name
                : null;
    }
}
