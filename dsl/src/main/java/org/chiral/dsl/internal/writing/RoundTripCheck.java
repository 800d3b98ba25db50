package org.chiral.dsl.internal.writing;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.chiral.dsl.internal.parser.Parse;
import org.chiral.dsl.internal.scoping.Bindings;
import org.chiral.dsl.internal.scoping.OnePass;
import org.chiral.dsl.internal.scoping.UnboundProxy;
import org.eclipse.emf.ecore.EObject;

/** Holds a model to what the parser and the linker make of its text. */
final class RoundTripCheck {
    private record Twins(EObject object, EObject parsed) {}

    private RoundTripCheck() {}

    /** Whether an item's text parses as the item, brackets aside. */
    static boolean isSame(EObject item, Parse.Model parse) {
        Deque<Twins> pending = new ArrayDeque<>(List.of(new Twins(item, parse.item())));
        while (!pending.isEmpty()) {
            Twins twins = pending.pop();
            EObject object = twins.object();
            EObject parsed = twins.parsed();
            if (object.eClass() != parsed.eClass()
                    || !ModelFeatures.outline(object)
                            .equals(ModelFeatures.outline(parsed, unused -> parse.name(parsed)))) {
                return false;
            }
            pending.addAll(parts(twins));
        }
        return true;
    }

    /** The smallest object of an item whose text holds a range. */
    static EObject at(EObject item, Parse.Model parse, int start, int end) {
        Twins found = new Twins(item, parse.item());
        Deque<Twins> pending = new ArrayDeque<>(parts(found));
        while (!pending.isEmpty()) {
            Twins twins = pending.pop();
            if (parse.extents().start(twins.parsed()) <= start
                    && end <= parse.extents().end(twins.parsed())) {
                found = twins;
                pending = new ArrayDeque<>(parts(twins));
            }
        }
        return found.object();
    }

    private static List<Twins> parts(Twins twins) {
        Iterator<EObject> parsed = twins.parsed().eContents().iterator();
        return twins.object().eContents().stream()
                .map(part ->
                        new Twins(ModelFeatures.withoutBrackets(part), ModelFeatures.withoutBrackets(parsed.next())))
                .toList();
    }

    /**
     * Demands that each name lead to its target. A target outside the program must stay unbound, except that a name
     * which was unbound when it was parsed may since have been given an item.
     */
    static void checkReferences(EObject program, Bindings bindings) {
        Set<EObject> inside = new HashSet<>();
        program.eAllContents().forEachRemaining(inside::add);
        Set<EObject> declared = new HashSet<>();
        program.eContents().forEach(item -> declared.addAll(bindings.declared(item)));
        OnePass.resolve(program, bindings, (user, reference, scope) -> {
            String name = UnboundProxy.nameAt(user, reference);
            EObject found = scope.apply(name);
            if (!(user.eGet(reference) instanceof EObject target) || found == target) {
                return;
            }
            if (found == null && inside.contains(target)) {
                String reason = name.equals("_") ? "`_` binds nothing" : "it is outside the scope of its binder";
                throw new Unwritable(user, "this use of `" + name + "` cannot be read back: " + reason);
            }
            if (found != null && !(UnboundProxy.is(target) && declared.contains(found))) {
                throw new Unwritable(
                        user,
                        "this use of `" + name + "` cannot be read back: another `" + name + "`, in a "
                                + found.eContainer().eClass().getName() + ", would capture it");
            }
        });
    }
}
