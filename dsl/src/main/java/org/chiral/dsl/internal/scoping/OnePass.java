package org.chiral.dsl.internal.scoping;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.jspecify.annotations.Nullable;

/**
 * Links every cross-reference of a model in one walk down it, with a table of the binders in scope. The walk has its
 * own stack, so a function may have any number of arguments. A name that is not in scope is left null.
 */
public final class OnePass {
    /** A binder in scope, and the one that it shadows. The class of a binder is its namespace. */
    private record Entry(
            EObject binder, String name, @Nullable Entry shadowed) {}

    /** A node on the path from the root: its children still to do, and how many binders were in scope outside it. */
    private record Step(EObject node, Iterator<EObject> children, int outside) {}

    private final Bindings bindings;
    private final Function<EObject, String> written;
    private final Map<EClass, Map<String, Entry>> namespaces = new HashMap<>();
    private final Deque<Entry> scope = new ArrayDeque<>();

    private OnePass(Bindings bindings, Function<EObject, String> written) {
        this.bindings = bindings;
        this.written = written;
    }

    /** Links a program or a single item, given the name that is written at each node with a cross-reference. */
    public static void link(EObject root, Bindings bindings, Function<EObject, String> written) {
        new OnePass(bindings, written).walk(root);
    }

    private void walk(EObject root) {
        Deque<Step> path = new ArrayDeque<>();
        path.push(new Step(root, root.eContents().iterator(), 0));
        while (!path.isEmpty()) {
            Step step = path.element();
            if (!step.children().hasNext()) {
                leave(path.pop());
                continue;
            }
            EObject child = step.children().next();
            path.push(new Step(child, child.eContents().iterator(), scope.size()));
            for (EObject binder : bindings.within(step.node(), child)) {
                bind(binder);
            }
            for (EReference reference : child.eClass().getEAllReferences()) {
                if (!reference.isContainment()) {
                    Entry entry = namespace(reference.getEReferenceType()).get(written.apply(child));
                    child.eSet(reference, entry == null ? null : entry.binder());
                }
            }
        }
    }

    private void bind(@Nullable EObject binder) {
        String name = Bindings.name(binder);
        if (binder != null && name != null) {
            Map<String, Entry> namespace = namespace(binder.eClass());
            scope.push(new Entry(binder, name, namespace.get(name)));
            namespace.put(name, scope.element());
        }
    }

    private void leave(Step step) {
        while (scope.size() > step.outside()) {
            Entry entry = scope.pop();
            namespace(entry.binder().eClass()).put(entry.name(), entry.shadowed());
        }
        bind(bindings.declared(step.node()));
    }

    private Map<String, Entry> namespace(EClass binders) {
        return namespaces.computeIfAbsent(binders, unused -> new HashMap<>());
    }
}
