package org.chiral.dsl.internal.scoping;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.ListIterator;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.impl.EReferenceImpl;
import org.jspecify.annotations.Nullable;

/**
 * Links every cross-reference of a model in one walk down it, with a table of the binders in scope. The walk has its
 * own stack, so a function may have any number of arguments. A name that is not in scope is left null.
 */
public final class OnePass {
    /** What to do at a cross-reference. The scope gives the binder that a name means there, or null. */
    public interface Use {
        void at(EObject user, EReference reference, Function<String, @Nullable EObject> scope);
    }

    /** A binder in scope, and the one that it shadows. The class of a binder is its namespace. */
    private record Entry(
            EObject binder, String name, @Nullable Entry shadowed) {}

    /** A node on the path from the root: its children still to do, and how many binders were in scope outside it. */
    private record Step(EObject node, List<EObject> all, ListIterator<EObject> children, int outside) {
        Step(EObject node, List<EObject> all, int outside) {
            this(node, all, all.listIterator(), outside);
        }
    }

    /** The binders of one class that are in scope. This and the next are classes, as a lambda costs start-up time. */
    private record Namespace(Map<String, Entry> entries) implements Function<String, @Nullable EObject> {
        @Override
        public @Nullable EObject apply(String name) {
            Entry entry = entries.get(name);
            return entry == null ? null : entry.binder();
        }
    }

    private record Linking(Function<EObject, String> written) implements Use {
        @Override
        public void at(EObject user, EReference reference, Function<String, @Nullable EObject> scope) {
            user.eSet(reference, scope.apply(written.apply(user)));
        }
    }

    private final Bindings bindings;
    private final Use use;
    private final Map<EClass, Map<String, Entry>> namespaces = new HashMap<>();
    private final Deque<Entry> scope = new ArrayDeque<>();

    private OnePass(Bindings bindings, Use use) {
        this.bindings = bindings;
        this.use = use;
    }

    /** Links a program or a single item, given the name that is written at each node with a cross-reference. */
    public static void link(EObject root, Bindings bindings, Function<EObject, String> written) {
        resolve(root, bindings, new Linking(written));
    }

    /** Visits each cross-reference, and changes nothing itself. */
    public static void resolve(EObject root, Bindings bindings, Use use) {
        new OnePass(bindings, use).walk(root);
    }

    private void walk(EObject root) {
        Deque<Step> path = new ArrayDeque<>();
        path.push(new Step(root, enter(root), 0));
        while (!path.isEmpty()) {
            Step step = path.element();
            if (!step.children().hasNext()) {
                leave(path.pop());
                continue;
            }
            for (EObject later : bindings.ahead(step.all(), step.children().nextIndex())) {
                bindIfUnbound(later);
            }
            EObject child = step.children().next();
            int outside = scope.size();
            bindings.within(step.node(), child).forEach(this::bind);
            path.push(new Step(child, enter(child), outside));
        }
    }

    /** Visits a node's own cross-references, and gives its children. By number, features are far quicker to reach. */
    private List<EObject> enter(EObject node) {
        EClass type = node.eClass();
        InternalEObject numbered = (InternalEObject) node;
        List<EObject> children = new ArrayList<>(3);
        for (int id = 0; id < type.getFeatureCount(); id++) {
            if (!(type.getEStructuralFeature(id) instanceof EReferenceImpl reference)) {
                continue;
            }
            if (!reference.isContainment()) {
                use.at(node, reference, new Namespace(namespace(reference.getEReferenceType())));
            } else if (reference.isMany()) {
                ((List<?>) numbered.eGet(id, false, true)).forEach(element -> children.add((EObject) element));
            } else if (numbered.eGet(id, false, true) instanceof EObject child) {
                children.add(child);
            }
        }
        return children;
    }

    private void bind(@Nullable EObject binder) {
        String name = Bindings.name(binder);
        if (binder != null && name != null) {
            Map<String, Entry> namespace = namespace(binder.eClass());
            scope.push(new Entry(binder, name, namespace.get(name)));
            namespace.put(name, scope.element());
        }
    }

    private void bindIfUnbound(@Nullable EObject binder) {
        if (binder != null && namespace(binder.eClass()).get(Bindings.name(binder)) == null) {
            bind(binder);
        }
    }

    private void leave(Step step) {
        while (scope.size() > step.outside()) {
            Entry entry = scope.pop();
            namespace(entry.binder().eClass()).put(entry.name(), entry.shadowed());
        }
        for (EObject binder : bindings.declared(step.node())) {
            bind(binder);
        }
    }

    private Map<String, Entry> namespace(EClass binders) {
        return namespaces.computeIfAbsent(binders, unused -> new HashMap<>());
    }
}
