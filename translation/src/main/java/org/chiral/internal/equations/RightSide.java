package org.chiral.internal.equations;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.chiral.core.Atom;
import org.chiral.core.Command;
import org.chiral.core.Expression;
import org.chiral.core.Name;
import org.chiral.core.Node;
import org.chiral.core.Operator;
import org.chiral.core.Polarity;
import org.chiral.core.internal.CoreForm;
import org.chiral.core.internal.CoreParts;
import org.chiral.embedding.Place;
import org.chiral.embedding.internal.Template;
import org.chiral.embedding.internal.TypeTemplate;
import org.chiral.surface.Span;
import org.chiral.surface.internal.Form;

/** Turns the core term on the right of an equation into a {@link Template}. */
final class RightSide {
    /** {@code t[x := e, …]}, by the indices of t and of each x. */
    record Occurrence(int subterm, Map<Integer, Node> replacements) {}

    private final Form form;
    private final Map<Name, Occurrence> subterms;
    private final Map<Atom, TypeTemplate> atoms;
    private final List<Name> names = new ArrayList<>();

    /** The term stands a name for each occurrence of a subterm, and an atom for each of the rule's types. */
    RightSide(Form form, Map<Name, Occurrence> subterms, Map<Atom, TypeTemplate> atoms) {
        this.form = form;
        this.subterms = subterms;
        this.atoms = atoms;
    }

    /** The names that the templates so far have numbered. */
    List<Name> names() {
        return names;
    }

    /** The names that a template uses and does not bind. */
    static Set<Integer> free(Template template) {
        Set<Integer> free = new HashSet<>();
        template.nodes().stream().filter(Template::isName).forEach(use -> free.add(use.name()));
        template.nodes().stream()
                .filter(node -> !node.isName())
                .forEach(binder -> binder.names().forEach(free::remove));
        return free;
    }

    Template of(Node node) {
        CoreParts parts = CoreParts.of(node);
        Span span = ((Place) node.origin()).span();
        Occurrence subterm = parts.isName() ? subterms.get(parts.name()) : null;
        if (subterm != null) {
            return new Template(
                    new Template.Subterm(
                            subterm.subterm(),
                            List.copyOf(subterm.replacements().keySet())),
                    node instanceof Expression ? Polarity.POSITIVE : Polarity.NEGATIVE,
                    List.of(),
                    null,
                    subterm.replacements().values().stream().map(this::of).toList(),
                    Template.Owner.NOBODY,
                    span);
        }
        parts.names().stream().filter(name -> !names.contains(name)).forEach(names::add);
        return new Template(
                head(node, parts.form()),
                parts.polarity(),
                parts.names().stream().map(names::indexOf).toList(),
                parts.type() == null ? null : TypeEquations.template(parts.type(), atoms),
                parts.subterms().stream().map(this::of).toList(),
                Template.Owner.NOBODY,
                span);
    }

    /** {@code add} stands for every arithmetic operator, {@code less} for every test, and {@code 0} for every numeral. */
    private Template.Head head(Node node, CoreForm core) {
        if (node instanceof Command.Primitive it) {
            boolean own = (form == Form.ARITHMETIC && it.operator() == Operator.ADD)
                    || (form == Form.TEST && it.operator() == Operator.LESS);
            return new Template.Operation(own ? null : it.operator());
        }
        return node instanceof Expression.Literal it
                ? new Template.Numeral(
                        (form == Form.NUMERAL || form == Form.SPLIT)
                                        && it.value().signum() == 0
                                ? null
                                : it.value())
                : new Template.Plain(core);
    }
}
