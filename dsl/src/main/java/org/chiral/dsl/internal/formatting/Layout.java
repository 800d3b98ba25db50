package org.chiral.dsl.internal.formatting;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;

/** A language's rules of layout: for each form, its groups and breaks. */
abstract class Layout {
    final Plan plan;
    private final Map<EObject, Plan.Group> chains = new IdentityHashMap<>();

    Layout(Plan plan) {
        this.plan = plan;
    }

    /** Plans one form, and not its parts. */
    abstract void form(EObject form);

    /** Plans each form before its parts. */
    final void walk(EObject item) {
        Deque<EObject> pending = new ArrayDeque<>(List.of(item));
        while (!pending.isEmpty()) {
            EObject form = pending.pop();
            form(form);
            form.eContents().forEach(pending::push);
        }
    }

    /** The group of the chain that a form continues, or else a new one. */
    final Plan.Group chain(EObject form, Supplier<Plan.Group> fresh) {
        Plan.Group group = chains.remove(form);
        return group == null ? fresh.get() : group;
    }

    final void continues(EObject form, Plan.Group chain) {
        chains.put(form, chain);
    }

    /** A type operator associates to the right. A long chain of them fills its lines, each led by the operator. */
    final void infixType(EObject type) {
        List<EObject> operands = type.eContents();
        Plan.Group chain = chain(type, () -> plan.hanging(type)).breakAt(plan.end(operands.get(0)), Plan.Break.FILL, 4);
        if (operands.get(1).eClass() == type.eClass()) {
            continues(operands.get(1), chain);
        }
    }
}
