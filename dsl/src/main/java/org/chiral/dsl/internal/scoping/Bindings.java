package org.chiral.dsl.internal.scoping;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** A language's scoping rules. The linker and the scope provider both follow from them. */
public interface Bindings {
    /** The binders that a node brings into scope in one of its children. A later one shadows an earlier one. */
    List<? extends EObject> within(EObject parent, EObject child);

    /** The binders that an item leaves in scope for the items after it; none if it is not an item. */
    List<? extends EObject> declared(EObject item);

    /**
     * If an item belongs to a run, the class of the binders that the run sees ahead. In a run, a name that is otherwise
     * unbound may refer to a later item.
     */
    @Nullable
    EClass run(EObject item);

    /** The binder of such an item that the earlier items of its run can see, if it has one. */
    @Nullable
    EObject seenAhead(EObject item);

    /** What is seen ahead in the run that starts at an index, in order. Empty if no run starts there. */
    default List<@Nullable EObject> ahead(List<EObject> items, int start) {
        EClass run = run(items.get(start));
        if (run == null || (start > 0 && run(items.get(start - 1)) == run)) {
            return List.of();
        }
        List<@Nullable EObject> binders = new ArrayList<>();
        for (int i = start; i < items.size() && run(items.get(i)) == run; i++) {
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
