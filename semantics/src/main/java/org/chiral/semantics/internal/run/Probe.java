package org.chiral.semantics.internal.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.chiral.core.Command;
import org.chiral.core.Expression;
import org.chiral.core.Name;
import org.chiral.core.Node;
import org.chiral.core.Operator;
import org.chiral.core.Origin;
import org.chiral.core.Pattern;
import org.chiral.core.Polarity;
import org.chiral.core.Type;
import org.chiral.core.TypeDefinition;
import org.chiral.core.internal.CoreForm;
import org.chiral.embedding.internal.Equation;
import org.chiral.embedding.internal.Instance;
import org.chiral.embedding.internal.Template;
import org.chiral.semantics.internal.machine.Machine;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.internal.Form;
import org.chiral.surface.internal.Schema;
import org.chiral.surface.internal.TextbookRule;
import org.jspecify.annotations.Nullable;

/**
 * One of an embedding's equations, applied by the reader of a result. The given terms stand for the form's first
 * subterms. Each later subterm halts the machine, and hands over the variables in its scope.
 */
final class Probe extends Instance {
    /** The machine neither counts nor shows the steps of what is built here. */
    static final Origin AT = Machine.SILENT;

    /** A term that is handed over: as it is if it is a name in Σ, and otherwise under a shift. */
    record Handed(SurfaceType type, boolean suspended) {}

    /** An output at which the machine may halt, with an integer or with the tuple {@code ⟨x, ⟨y, z⟩⟩} of some terms. */
    record Exit(Name name, Type type, List<Handed> terms) {}

    private final Probes probes;
    private final List<SurfaceType> arguments;
    private final List<Node> given;
    private final Map<Integer, Name> names = new HashMap<>();

    /** Whether the form's own operation on integers halts with its first operand, and is not carried out. */
    private boolean catches;

    private @Nullable TypeDefinition definition;

    /** The arguments stand for A and B; or the one argument for D. */
    Probe(Probes probes, Equation equation, List<SurfaceType> arguments, List<Node> given) {
        super(equation);
        this.probes = probes;
        this.arguments = arguments;
        this.given = given;
    }

    Probe catching() {
        catches = true;
        return this;
    }

    Probe declaring(TypeDefinition declared) {
        definition = declared;
        return this;
    }

    @Override
    protected TypeDefinition definition() {
        return Objects.requireNonNull(definition);
    }

    @Override
    protected List<Type> arguments() {
        return arguments.get(0).parts().stream().map(probes::translate).toList();
    }

    Node term() {
        return build(equation.right());
    }

    @Override
    public Node build(Template node) {
        if (catches
                && node.head() instanceof Template.Operation operation
                && operation.operator() == (equation.form() == Form.PRINT ? Operator.PRINT : null)) {
            return probes.halt(0, (Expression) build(node.parts().get(0)), Type.INT, List.of());
        }
        // A subterm that halts has no use for what it is cut against.
        for (Template part : node.is(CoreForm.CUT) ? node.parts() : List.<Template>of()) {
            if (part.head() instanceof Template.Subterm subterm && subterm.index() >= given.size()) {
                return halt(part, subterm);
            }
        }
        Node built = super.build(node);
        // μ̃x. ⟨x | result⟩ is result, which reads better in a trace.
        return built instanceof Pattern.Mu mu
                        && mu.body() instanceof Command.Cut cut
                        && cut.expression() instanceof Expression.Variable variable
                        && variable.name() == mu.name()
                        && cut.pattern() instanceof Pattern.Variable output
                ? output
                : built;
    }

    @Override
    protected Node subterm(Template node, Template.Subterm subterm) {
        if (subterm.index() < given.size()) {
            return given.get(subterm.index());
        }
        Name unused = Name.generated("_", AT);
        return probes.polarity() == Polarity.POSITIVE
                ? new Expression.Mu(AT, Polarity.POSITIVE, unused, halt(node, subterm))
                : new Pattern.Mu(AT, Polarity.NEGATIVE, unused, halt(node, subterm));
    }

    private Command halt(Template node, Template.Subterm subterm) {
        TextbookRule rule = equation.form().rule();
        List<Node> terms = new ArrayList<>();
        List<SurfaceType> types = new ArrayList<>();
        for (String variable : rule.subterms().get(subterm.index()).scope()) {
            int binder = rule.binder(variable);
            int replaced = subterm.replaced().indexOf(binder);
            SurfaceType type = surface(rule.binders().get(binder).type());
            terms.add(replaced >= 0 ? build(node.parts().get(replaced)) : use(binder, variable, type));
            types.add(type);
        }
        return probes.handOver(subterm.index() - given.size() + tag, terms, types);
    }

    private Node use(int binder, String text, SurfaceType type) {
        Name name = names.computeIfAbsent(binder, unused -> Name.generated(text, AT));
        if (!probes.rewritesVariables()) {
            return probes.polarity().of(new Expression.Variable(AT, name), new Pattern.Variable(AT, name));
        }
        Probe variable = probes.apply(Form.VARIABLE, List.of(type));
        variable.names.put(Equation.Local.TARGET, name);
        return variable.term();
    }

    @Override
    protected Name name(Equation.Local local, Template node) {
        return local.binder() == Equation.Local.FRESH
                ? Name.generated(local.text(), AT)
                : names.computeIfAbsent(local.binder(), unused -> Name.generated(local.text(), AT));
    }

    @Override
    protected Origin origin(Template node) {
        return AT;
    }

    @Override
    public Type of(SurfaceType schema) {
        return schema == Schema.C ? probes.nothing() : probes.translate(surface(schema));
    }

    private SurfaceType surface(SurfaceType schema) {
        if (schema == Schema.DECLARED || schema == Schema.PAYLOAD) {
            return schema == Schema.DECLARED ? arguments.get(0) : probes.payload(arguments.get(0), tag);
        }
        return Schema.isMetavariable(schema)
                ? arguments.get(schema == Schema.A ? 0 : 1)
                : schema.with(schema.parts().stream().map(this::surface).toList());
    }
}
