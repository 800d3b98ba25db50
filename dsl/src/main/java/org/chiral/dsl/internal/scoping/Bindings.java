package org.chiral.dsl.internal.scoping;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** A language's scoping rules. The linker and the scope provider both follow from them. */
public interface Bindings {
    /** The binders that a node brings into scope in one of its children. A later one shadows an earlier one. */
    List<? extends EObject> within(EObject parent, EObject child);

    /** The binders that an item leaves in scope for the items after it; none if it is not an item. */
    List<? extends EObject> declared(EObject item);

    /** Whether an item belongs to a run, in which a name that is otherwise unbound may refer to a later item. */
    default boolean joinsRun(EObject item) {
        return false;
    }

    /** The binder of such an item that the earlier items of its run can see, if it has one. */
    default @Nullable EObject seenAhead(EObject item) {
        return null;
    }

    /** What is seen ahead in the run that starts at an index, in order. Empty if no run starts there. */
    default List<@Nullable EObject> ahead(List<EObject> items, int start) {
        if (!joinsRun(items.get(start)) || (start > 0 && joinsRun(items.get(start - 1)))) {
            return List.of();
        }
        List<@Nullable EObject> binders = new ArrayList<>();
        for (int i = start; i < items.size() && joinsRun(items.get(i)); i++) {
            binders.add(seenAhead(items.get(i)));
        }
        return binders;
    }

    /** The name at a binder; null for {@code _}, which binds nothing, and in a model that a syntax error cut short. */
    static @Nullable String name(@Nullable EObject binder) {
        return binder != null
                        && binder.eGet(binder.eClass().getEStructuralFeature(0)) instanceof String name
                        && !name.equals("_")
                ? name
                : null;
    }
}
