package org.chiral.internal.equations;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.chiral.core.internal.CoreForm;
import org.chiral.embedding.internal.Equation;
import org.chiral.embedding.internal.Template;
import org.chiral.embedding.internal.Template.Owner;
import org.chiral.surface.internal.Slot;
import org.chiral.surface.internal.TextbookRule;

/**
 * Decides which piece of the surface form is blamed for each node of a right side. A node is owned by the piece whose type
 * it has or asks for:
 *
 * <ul>
 *   <li>the outermost node by the whole form; if that is a μ, its name stands for the whole form;
 *   <li>a cut, with both its sides, and a shift, by the subterm that they hold, or by what a name there stands for;
 *   <li>a shift that binds a name with its type, by the binder of that name, or by the subterm that meets the name;
 *   <li>a branch of a match by the branch of the form that it holds.
 * </ul>
 */
final class BlameOwners {
    private final TextbookRule rule;
    private final List<Equation.Local> locals;
    private final Map<Integer, Owner> standsFor = new HashMap<>();
    private final Map<Integer, Owner> meets = new HashMap<>();

    private BlameOwners(TextbookRule rule, List<Equation.Local> locals) {
        this.rule = rule;
        this.locals = locals;
    }

    static Template assign(Template right, TextbookRule rule, List<Equation.Local> locals) {
        BlameOwners owners = new BlameOwners(rule, locals);
        for (Template node : right.nodes()) {
            if (node.is(CoreForm.CUT)) {
                owners.meet(node.parts().get(0), node.parts().get(1));
                owners.meet(node.parts().get(1), node.parts().get(0));
            }
        }
        return owners.root(right);
    }

    private void meet(Template side, Template other) {
        if (side.is(CoreForm.SHIFT)) {
            meet(side.parts().get(0), other);
        } else if (side.head() instanceof Template.Subterm subterm && (other.isName() || other.isMu())) {
            if (locals.get(other.name()).binder() == Equation.Local.FRESH) {
                (other.isMu() ? standsFor : meets).put(other.name(), owner(subterm));
            }
        }
    }

    /** A right side, or what a variable's use becomes: there the whole is that use. */
    private Template root(Template node) {
        if (node.isMu() && locals.get(node.name()).binder() == Equation.Local.FRESH) {
            standsFor.put(node.name(), Owner.WHOLE);
        }
        return owned(node, Owner.WHOLE);
    }

    private Template owned(Template node, Owner given) {
        Owner held = held(node);
        Owner owner = given != Owner.NOBODY ? given : held != Owner.NOBODY ? held : declared(node);
        List<Template> parts = new ArrayList<>();
        for (Template part : node.parts()) {
            if (node.head() instanceof Template.Subterm) {
                parts.add(new BlameOwners(rule, locals).use(part));
            } else if (node.is(CoreForm.MATCH_SUM) || node.is(CoreForm.MATCH_TAGS)) {
                parts.add(owned(part, branchIn(part)));
            } else {
                parts.add(owned(part, node.is(CoreForm.CUT) ? held : Owner.NOBODY));
            }
        }
        return new Template(node.head(), node.polarity(), node.names(), node.type(), parts, owner, node.span());
    }

    private Template use(Template replacement) {
        for (int i = 0; i < locals.size(); i++) {
            if (locals.get(i).binder() >= 0) {
                standsFor.put(i, Owner.WHOLE);
            }
        }
        return root(replacement);
    }

    private Owner held(Template node) {
        if (node.head() instanceof Template.Operation) {
            return standsFor(node.parts().get(node.parts().size() - 1));
        }
        Owner found = Owner.NOBODY;
        for (Template part : node.is(CoreForm.CUT) || node.is(CoreForm.SHIFT) ? node.parts() : List.<Template>of()) {
            if (part.head() instanceof Template.Subterm subterm) {
                return owner(subterm);
            }
            found = found == Owner.NOBODY || standsFor(part).piece() == Owner.Piece.SUBTERM ? standsFor(part) : found;
        }
        return found;
    }

    private Owner standsFor(Template node) {
        return node.isName() ? standsFor.getOrDefault(node.name(), Owner.NOBODY) : Owner.NOBODY;
    }

    private Owner declared(Template node) {
        if (!node.is(CoreForm.MATCH_SHIFT)) {
            return Owner.NOBODY;
        }
        int binder = locals.get(node.name()).binder();
        return binder >= 0 ? new Owner(Owner.Piece.BINDER, binder) : meets.getOrDefault(node.name(), Owner.NOBODY);
    }

    private Owner branchIn(Template command) {
        for (Template node : command.nodes()) {
            if (node.head() instanceof Template.Subterm subterm
                    && rule.subterms().get(subterm.index()).sort() == Slot.Sort.BRANCH) {
                return owner(subterm);
            }
        }
        return Owner.NOBODY;
    }

    private static Owner owner(Template.Subterm subterm) {
        return new Owner(Owner.Piece.SUBTERM, subterm.index());
    }
}
