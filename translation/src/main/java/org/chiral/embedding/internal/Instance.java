package org.chiral.embedding.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.chiral.core.Atom;
import org.chiral.core.Command;
import org.chiral.core.Expression;
import org.chiral.core.Name;
import org.chiral.core.Node;
import org.chiral.core.Operator;
import org.chiral.core.Origin;
import org.chiral.core.Pattern;
import org.chiral.core.Polarity;
import org.chiral.core.Side;
import org.chiral.core.Tag;
import org.chiral.core.Type;
import org.chiral.core.TypeDefinition;
import org.chiral.core.internal.CoreForm;
import org.chiral.embedding.internal.Template.Plain;
import org.chiral.surface.internal.Form;
import org.jspecify.annotations.Nullable;

/** One use of an equation: builds its right side as a core term. A subclass says what stands for the form's parts. */
public abstract class Instance implements TypeTemplate.Meanings {
    protected final Equation equation;
    private final @Nullable Name[] names;
    private @Nullable Map<TypeTemplate.Bound, Atom> atoms;

    /** What stands for the name of the outermost μ, if that has been cut away. */
    private @Nullable Pattern consumer;

    /** The index of the tag that K or d stands for. Under a {@code …} it is each in turn. */
    protected int tag;

    protected Instance(Equation equation) {
        this.equation = equation;
        this.names = new Name[equation.locals().size()];
    }

    protected abstract Origin origin(Template node);

    /** The core name for a local, at the node that binds it or first uses it. */
    protected abstract Name name(Equation.Local local, Template node);

    protected abstract Node subterm(Template node, Template.Subterm subterm);

    /** {@code ⟨t | p⟩}, for a subterm t. */
    protected Command cut(Origin at, Template node, Template.Subterm subterm, Pattern pattern) {
        return new Command.Cut(at, (Expression) subterm(node, subterm), pattern);
    }

    /** The core type that D becomes, in the four forms that have one. */
    protected TypeDefinition definition() {
        throw new IllegalStateException(equation.form() + " has no declared type");
    }

    /** Its arguments, for a pattern that cannot find them by matching. */
    protected List<Type> arguments() {
        return List.of();
    }

    protected BigInteger numeral() {
        return BigInteger.ZERO;
    }

    protected Operator operator() {
        return equation.form() == Form.TEST ? Operator.LESS : Operator.ADD;
    }

    @Override
    public final Map<TypeTemplate.Bound, Atom> bound() {
        atoms = atoms == null ? new HashMap<>() : atoms;
        return atoms;
    }

    /** {@code ⟨RIGHT | p⟩}. If that is {@code ⟨μ⁺a. c | p⟩} and c has one a, it is c with p for a. */
    protected final Command reduced(Origin at, Pattern pattern) {
        Template right = equation.right();
        int uses = 0;
        for (Template node : right.is(CoreForm.EXPRESSION_MU) ? right.nodes() : List.<Template>of()) {
            uses += node.isName() && node.name() == right.name() ? 1 : 0;
        }
        if (uses != 1) {
            return new Command.Cut(at, (Expression) build(right), pattern);
        }
        consumer = pattern;
        return command(right, 0);
    }

    public Node build(Template node) {
        if (node.head() instanceof Template.Subterm subterm) {
            return subterm(node, subterm);
        }
        Origin at = origin(node);
        if (node.head() instanceof Template.Numeral numeral) {
            return new Expression.Literal(at, numeral.value() == null ? numeral() : numeral.value());
        }
        if (node.head() instanceof Template.Operation operation) {
            Operator operator = operation.operator() == null ? operator() : operation.operator();
            List<Expression> operands = operator.arity() == 1
                    ? List.of(expression(node, 0))
                    : List.of(expression(node, 0), expression(node, 1));
            return new Command.Primitive(at, operator, operands, pattern(node, operator.arity()));
        }
        Polarity sign = node.polarity();
        return switch (((Plain) node.head()).form()) {
            case CUT ->
                node.parts().get(0).head() instanceof Template.Subterm subterm
                        ? cut(at, node.parts().get(0), subterm, pattern(node, 1))
                        : new Command.Cut(at, expression(node, 0), pattern(node, 1));
            case EXPRESSION_NAME -> new Expression.Variable(at, used(node));
            case PATTERN_NAME ->
                consumer != null && node.name() == equation.right().name()
                        ? consumer
                        : new Pattern.Variable(at, used(node));
            case EXPRESSION_MU -> new Expression.Mu(at, sign, bind(node, 0), command(node, 0));
            case PATTERN_MU -> new Pattern.Mu(at, sign, bind(node, 0), command(node, 0));
            case UNIT -> new Expression.Unit(at, sign);
            case PAIR -> new Expression.Pair(at, sign, expression(node, 0), expression(node, 1));
            case LEFT -> new Expression.Injection(at, sign, Side.LEFT, expression(node, 0));
            case RIGHT -> new Expression.Injection(at, sign, Side.RIGHT, expression(node, 0));
            case NEGATION -> new Expression.Negation(at, sign, expression(node, 0));
            case SHIFT -> new Expression.Shift(at, sign, pattern(node, 0));
            case ADJOINT -> new Pattern.Adjoint(at, sign, expression(node, 0), type(node));
            case WITNESS -> new Expression.Witness(at, sign, type(node), expression(node, 0));
            case MATCH_UNIT -> new Pattern.Unit(at, sign, command(node, 0));
            case MATCH_PAIR -> new Pattern.Pair(at, sign, bind(node, 0), bind(node, 1), command(node, 0));
            case MATCH_EMPTY -> new Pattern.Empty(at, sign);
            case MATCH_SUM ->
                new Pattern.Branches(at, sign, bind(node, 0), command(node, 0), bind(node, 1), command(node, 1));
            case MATCH_NEGATION -> new Pattern.Negation(at, sign, bind(node, 0), command(node, 0));
            case MATCH_SHIFT -> new Pattern.Shift(at, sign, bind(node, 0), type(node), command(node, 0));
            case MATCH_ADJOINT -> new Expression.Adjoint(at, sign, bind(node, 0), command(node, 0));
            case MATCH_QUANTIFIER ->
                new Pattern.Quantifier(
                        at, sign, Objects.requireNonNull(node.type()).bind(this), bind(node, 0), command(node, 0));
            case FIX -> new Pattern.Fix(at, bind(node, 0), type(node), pattern(node, 0));
            case TAGGED -> new Expression.Tagged(at, definition().tags().get(tag), expression(node, 0));
            case MATCH_TAGS -> cases(at, node);
            case PRIMITIVE, LITERAL -> throw new IllegalStateException(node.head() + " has more to it");
        };
    }

    private Pattern cases(Origin at, Template node) {
        TypeDefinition definition = definition();
        List<Pattern.Case> branches = new ArrayList<>(definition.tags().size());
        for (Tag each : definition.tags()) {
            tag = each.index();
            branches.add(new Pattern.Case(each, bind(node, 0), command(node, 0)));
        }
        tag = 0;
        return new Pattern.Cases(at, definition, definition.isPlain() ? List.of() : arguments(), branches);
    }

    private Name bind(Template node, int index) {
        int local = node.names().get(index);
        Name name = name(equation.locals().get(local), node);
        names[local] = name;
        return name;
    }

    private Name used(Template node) {
        Name name = names[node.name()];
        return name == null ? bind(node, 0) : name;
    }

    private Type type(Template node) {
        return Objects.requireNonNull(node.type()).instantiate(this);
    }

    private Expression expression(Template node, int index) {
        return (Expression) build(node.parts().get(index));
    }

    private Pattern pattern(Template node, int index) {
        return (Pattern) build(node.parts().get(index));
    }

    private Command command(Template node, int index) {
        return (Command) build(node.parts().get(index));
    }
}
