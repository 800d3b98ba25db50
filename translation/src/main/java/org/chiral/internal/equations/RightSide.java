package org.chiral.internal.equations;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.chiral.core.Atom;
import org.chiral.core.Command;
import org.chiral.core.Expression;
import org.chiral.core.Name;
import org.chiral.core.Node;
import org.chiral.core.Operator;
import org.chiral.core.Pattern;
import org.chiral.core.Polarity;
import org.chiral.core.Type;
import org.chiral.embedding.Place;
import org.chiral.embedding.internal.Template;
import org.chiral.embedding.internal.Template.Plain;
import org.chiral.embedding.internal.TypeTemplate;
import org.chiral.surface.internal.Form;
import org.jspecify.annotations.Nullable;

/** Turns the core term on the right of an equation into a {@link Template}. */
final class RightSide implements Expression.Visitor<Template>, Pattern.Visitor<Template>, Command.Visitor<Template> {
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
        if (node instanceof Expression expression) {
            return expression.accept(this);
        }
        return node instanceof Pattern pattern ? pattern.accept(this) : ((Command) node).accept(this);
    }

    private Template node(
            Node node,
            Template.Head head,
            Polarity polarity,
            List<Name> own,
            @Nullable Type type,
            List<? extends Node> parts) {
        own.stream().filter(name -> !names.contains(name)).forEach(names::add);
        return new Template(
                head,
                polarity,
                own.stream().map(names::indexOf).toList(),
                type == null ? null : TypeEquations.template(type, atoms),
                parts.stream().map(this::of).toList(),
                Template.Owner.NOBODY,
                ((Place) node.origin()).span());
    }

    private Template plain(Node node, Plain head, Polarity polarity, Node... parts) {
        return node(node, head, polarity, List.of(), null, List.of(parts));
    }

    private Template binder(Node node, Plain head, Polarity polarity, Name name, @Nullable Type type, Node body) {
        return node(node, head, polarity, List.of(name), type, List.of(body));
    }

    private Template use(Node node, Plain head, Name name) {
        Occurrence subterm = subterms.get(name);
        return subterm == null
                ? node(node, head, Polarity.POSITIVE, List.of(name), null, List.of())
                : node(
                        node,
                        new Template.Subterm(
                                subterm.subterm(),
                                List.copyOf(subterm.replacements().keySet())),
                        head == Plain.EXPRESSION_NAME ? Polarity.POSITIVE : Polarity.NEGATIVE,
                        List.of(),
                        null,
                        List.copyOf(subterm.replacements().values()));
    }

    @Override
    public Template cut(Command.Cut it) {
        return plain(it, Plain.CUT, Polarity.POSITIVE, it.expression(), it.pattern());
    }

    /** {@code add} stands for every arithmetic operator, and {@code less} for every test. */
    @Override
    public Template primitive(Command.Primitive it) {
        boolean own = (form == Form.ARITHMETIC && it.operator() == Operator.ADD)
                || (form == Form.TEST && it.operator() == Operator.LESS);
        List<Node> parts = Stream.<Node>concat(it.operands().stream(), Stream.of(it.result()))
                .toList();
        return node(it, new Template.Operation(own ? null : it.operator()), Polarity.POSITIVE, List.of(), null, parts);
    }

    /** {@code 0} stands for every numeral. */
    @Override
    public Template literal(Expression.Literal it) {
        boolean own = form == Form.NUMERAL && it.value().signum() == 0;
        return node(it, new Template.Numeral(own ? null : it.value()), Polarity.POSITIVE, List.of(), null, List.of());
    }

    @Override
    public Template variable(Expression.Variable it) {
        return use(it, Plain.EXPRESSION_NAME, it.name());
    }

    @Override
    public Template variable(Pattern.Variable it) {
        return use(it, Plain.PATTERN_NAME, it.name());
    }

    @Override
    public Template mu(Expression.Mu it) {
        return binder(it, Plain.EXPRESSION_MU, it.polarity(), it.name(), null, it.body());
    }

    @Override
    public Template mu(Pattern.Mu it) {
        return binder(it, Plain.PATTERN_MU, it.polarity(), it.name(), null, it.body());
    }

    @Override
    public Template unit(Expression.Unit it) {
        return plain(it, Plain.UNIT, it.polarity());
    }

    @Override
    public Template unit(Pattern.Unit it) {
        return plain(it, Plain.MATCH_UNIT, it.polarity(), it.body());
    }

    @Override
    public Template pair(Expression.Pair it) {
        return plain(it, Plain.PAIR, it.polarity(), it.left(), it.right());
    }

    @Override
    public Template pair(Pattern.Pair it) {
        return node(it, Plain.MATCH_PAIR, it.polarity(), List.of(it.left(), it.right()), null, List.of(it.body()));
    }

    @Override
    public Template empty(Pattern.Empty it) {
        return plain(it, Plain.MATCH_EMPTY, it.polarity());
    }

    @Override
    public Template injection(Expression.Injection it) {
        return plain(it, it.side().of(Plain.LEFT, Plain.RIGHT), it.polarity(), it.body());
    }

    @Override
    public Template branches(Pattern.Branches it) {
        return node(
                it,
                Plain.MATCH_SUM,
                it.polarity(),
                List.of(it.left(), it.right()),
                null,
                List.of(it.ifLeft(), it.ifRight()));
    }

    @Override
    public Template negation(Expression.Negation it) {
        return plain(it, Plain.NEGATION, it.polarity(), it.body());
    }

    @Override
    public Template negation(Pattern.Negation it) {
        return binder(it, Plain.MATCH_NEGATION, it.polarity(), it.name(), null, it.body());
    }

    @Override
    public Template shift(Expression.Shift it) {
        return plain(it, Plain.SHIFT, it.polarity(), it.body());
    }

    @Override
    public Template shift(Pattern.Shift it) {
        return binder(it, Plain.MATCH_SHIFT, it.polarity(), it.name(), it.annotation(), it.body());
    }

    @Override
    public Template adjoint(Expression.Adjoint it) {
        return binder(it, Plain.MATCH_ADJOINT, it.polarity(), it.name(), null, it.body());
    }

    @Override
    public Template adjoint(Pattern.Adjoint it) {
        return node(it, Plain.ADJOINT, it.polarity(), List.of(), it.annotation(), List.of(it.body()));
    }

    @Override
    public Template witness(Expression.Witness it) {
        return node(it, Plain.WITNESS, it.polarity(), List.of(), it.argument(), List.of(it.body()));
    }

    @Override
    public Template quantifier(Pattern.Quantifier it) {
        return binder(it, Plain.MATCH_QUANTIFIER, it.polarity(), it.name(), it.variable(), it.body());
    }

    @Override
    public Template fix(Pattern.Fix it) {
        return binder(it, Plain.FIX, Polarity.NEGATIVE, it.name(), it.annotation(), it.body());
    }
}
