package org.chiral.semantics.internal.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.chiral.core.Atom;
import org.chiral.core.Command;
import org.chiral.core.Connective;
import org.chiral.core.Expression;
import org.chiral.core.Name;
import org.chiral.core.Node;
import org.chiral.core.Origin;
import org.chiral.core.Pattern;
import org.chiral.core.Polarity;
import org.chiral.core.Tag;
import org.chiral.core.Type;
import org.chiral.embedding.Annotation;
import org.chiral.embedding.internal.Equation;
import org.chiral.embedding.internal.EquationSet;
import org.chiral.internal.embed.CoreTypes;
import org.chiral.internal.types.Substitutions;
import org.chiral.surface.DataType;
import org.chiral.surface.Former;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.internal.Form;

/** Builds the commands that take a term apart, one level at a time, from an embedding's own equations. */
final class Probes {
    private static final Origin AT = Probe.AT;
    private static final Polarity PLUS = Polarity.POSITIVE;
    private static final Polarity MINUS = Polarity.NEGATIVE;

    /**
     * A command, and where it may halt.
     *
     * @param exits by the index of the branch; the one of {@link #END} is reached if the term returns instead
     */
    record Question(Command command, Map<Integer, Probe.Exit> exits) {}

    private record Payload(DataType.Member constructor, List<SurfaceType> arguments) {}

    static final int END = -1;

    private final EquationSet equations;
    private final CoreTypes types;
    private final Set<Form> applied;

    /** By the arguments of a declared type, so that each cell of a list has the same types, and not copies. */
    private final Map<Payload, SurfaceType> payloads = new HashMap<>();

    private Map<Integer, Probe.Exit> exits = new HashMap<>();

    /** The forms whose equations are used are added to the set. */
    Probes(EquationSet equations, CoreTypes types, Set<Form> applied) {
        this.equations = equations;
        this.types = types;
        this.applied = applied;
    }

    /** {@code let x = t in …}, which evaluates t if the embedding is by value. */
    Question named(Node term, SurfaceType type) {
        return has(Form.LET) ? ask(apply(Form.LET, List.of(type), term).term()) : evaluated(term, type);
    }

    /** Hands over the value of an expression, or a pattern as it is. */
    Question evaluated(Node term, SurfaceType type) {
        return question(
                term instanceof Expression expression
                        ? halt(0, expression, translate(type), List.of(new Probe.Handed(type, false)))
                        : handOver(0, List.of(term), List.of(type)));
    }

    /** The elimination of a type, with a branch for each shape that a term of it can have. Empty if there is none. */
    Optional<Question> eliminated(Node term, SurfaceType type) {
        if (type.former() == Former.INT) {
            return integer(term);
        }
        DataType declared = type.declaration();
        if (declared != null) {
            return has(Form.CASES)
                    ? Optional.of(ask(apply(Form.CASES, List.of(type), term)
                            .declaring(types.definition(declared))
                            .term()))
                    : Optional.empty();
        }
        // The () in a Bool is not asked for.
        if (isBool(type) && has(Form.IF)) {
            return Optional.of(ask(apply(Form.IF, List.of(), term).term()));
        }
        return elimination(type.former())
                .filter(this::has)
                .map(form -> ask(apply(form, type.parts(), term).term()));
    }

    /** What a constructor of a declared type holds: its fields, as one tuple. */
    SurfaceType payload(SurfaceType whole, int index) {
        DataType.Member constructor =
                Objects.requireNonNull(whole.declaration()).members().get(index);
        return payloads.computeIfAbsent(
                new Payload(constructor, whole.parts()),
                unused -> types.style()
                        .payload(constructor, Annotation.fixed(whole), new Substitutions())
                        .type());
    }

    /** How many components that tuple has. Some embeddings add one after the fields. */
    int width(DataType.Member constructor) {
        return types.style().width(constructor);
    }

    /** The declared type that a tag belongs to, over unknown arguments. */
    SurfaceType owner(Tag tag) {
        return types.readBack(tag.definition().over(Type::top));
    }

    /** The form that takes a value apart, given nothing else. Functions and the like have none. */
    static Optional<Form> elimination(Former former) {
        return Optional.ofNullable(
                switch (former) {
                    case INT -> Form.PRINT;
                    case UNIT -> Form.LET_UNIT;
                    case VOID -> Form.ABSURD;
                    case PRODUCT -> Form.LET_PAIR;
                    case SUM -> Form.CASE;
                    case BANG -> Form.LET_BANG;
                    default -> null;
                });
    }

    static boolean isBool(SurfaceType type) {
        return type.former() == Former.SUM && type.parts().stream().allMatch(part -> part.former() == Former.UNIT);
    }

    /**
     * {@code print t}, or else {@code t + 0}, caught at the operation. That term is an integer itself, and may be lazy.
     * Unless its type shows how to run it, it is run by {@code if … < 0}.
     */
    private Optional<Question> integer(Node term) {
        if (!has(Form.PRINT) && !has(Form.ARITHMETIC, Form.NUMERAL)) {
            return Optional.empty();
        }
        Node caught = (has(Form.PRINT)
                        ? apply(Form.PRINT, List.of(), term)
                        : apply(Form.ARITHMETIC, List.of(), term, zero()))
                .catching()
                .term();
        Type own = translate(SurfaceType.INT);
        boolean returns = own.is(Connective.SHIFT, MINUS);
        if (!own.is(Connective.INT) && !returns && has(Form.IF, Form.TEST, Form.NUMERAL)) {
            Node test = apply(Form.TEST, List.of(), caught, zero()).term();
            Map<Integer, Probe.Exit> number = exits;
            exits = new HashMap<>();
            Question question = ask(apply(Form.IF, List.of(), test).term());
            question.exits().forEach((branch, exit) -> number.put(END - branch, exit));
            return Optional.of(new Question(question.command(), number));
        }
        if (caught instanceof Expression expression) {
            return Optional.of(question(halt(END, expression, own, List.of())));
        }
        return returns
                ? Optional.of(question(new Command.Cut(
                        AT, new Expression.Shift(AT, MINUS, exit(END, own.part(0), List.of())), (Pattern) caught)))
                : Optional.empty();
    }

    private Node zero() {
        return apply(Form.NUMERAL, List.of()).term();
    }

    /** The term that was handed over, and is now the value of a name. */
    Node received(Name name, Probe.Handed handed) {
        Expression held = new Expression.Variable(AT, name);
        if (!handed.suspended()) {
            return held;
        }
        Name f = Name.generated("f", AT);
        Name k = Name.generated("k", AT);
        Expression stack = polarity()
                .of(new Expression.Shift(AT, MINUS, new Pattern.Variable(AT, k)), new Expression.Variable(AT, k));
        Command call = new Command.Cut(AT, stack, new Pattern.Variable(AT, f));
        Command force = new Command.Cut(AT, held, new Pattern.Shift(AT, PLUS, f, thunk(handed.type()), call));
        return polarity().of(new Expression.Mu(AT, PLUS, k, force), new Pattern.Mu(AT, MINUS, k, force));
    }

    /** Halts with a tuple of terms. */
    Command handOver(int branch, List<Node> terms, List<SurfaceType> surface) {
        Expression tuple = new Expression.Unit(AT, PLUS);
        Type whole = Type.unit(PLUS);
        List<Probe.Handed> handed = new ArrayList<>();
        for (int i = terms.size() - 1; i >= 0; i--) {
            boolean suspended = !(terms.get(i) instanceof Expression.Variable);
            Expression part = suspended ? suspend(terms.get(i), surface.get(i)) : (Expression) terms.get(i);
            Type type = suspended ? Type.shift(thunk(surface.get(i))) : translate(surface.get(i));
            tuple = handed.isEmpty() ? part : new Expression.Pair(AT, PLUS, part, tuple);
            whole = handed.isEmpty() ? type : Type.tensor(type, whole);
            handed.add(0, new Probe.Handed(surface.get(i), suspended));
        }
        return halt(branch, tuple, whole, handed);
    }

    /** {@code ↓p}, or <code>↓comatch { ↑(k :: A) ⇐ ⟨e | k⟩ }</code>. */
    private Expression suspend(Node term, SurfaceType type) {
        Name k = Name.generated("k", AT);
        return new Expression.Shift(
                AT,
                PLUS,
                term instanceof Expression expression
                        ? new Pattern.Shift(
                                AT,
                                MINUS,
                                k,
                                translate(type),
                                new Command.Cut(AT, expression, new Pattern.Variable(AT, k)))
                        : (Pattern) term);
    }

    private Type thunk(SurfaceType type) {
        return polarity() == PLUS ? Type.shift(translate(type)) : translate(type);
    }

    Command halt(int branch, Expression value, Type type, List<Probe.Handed> terms) {
        return new Command.Cut(AT, value, exit(branch, type, terms));
    }

    private Pattern exit(int branch, Type type, List<Probe.Handed> terms) {
        Probe.Exit exit =
                exits.computeIfAbsent(branch, unused -> new Probe.Exit(Name.generated("result", AT), type, terms));
        return new Pattern.Variable(AT, exit.name());
    }

    /** The type of a term whose branches all halt: 0, or ⊥. */
    Type nothing() {
        return polarity().of(Type.zero(PLUS), Type.unit(MINUS));
    }

    /** Runs a term of that type. */
    private Question ask(Node term) {
        return question(
                term instanceof Expression expression
                        ? new Command.Cut(AT, expression, new Pattern.Empty(AT, PLUS))
                        : new Command.Cut(AT, new Expression.Unit(AT, MINUS), (Pattern) term));
    }

    private Question question(Command command) {
        Question question = new Question(command, exits);
        exits = new HashMap<>();
        return question;
    }

    /** The formers whose translation has this head. */
    List<Former> formers(Connective head) {
        List<Type> parts = List.of(new Atom("A", polarity()), new Atom("B", polarity()));
        return equations.types().keySet().stream()
                .filter(former -> equations.type(former, parts).is(head))
                .toList();
    }

    boolean rewritesVariables() {
        Equation variable = equations.terms().get(Form.VARIABLE);
        return variable != null && !variable.right().isName();
    }

    boolean has(Form... forms) {
        return equations.terms().keySet().containsAll(List.of(forms));
    }

    Probe apply(Form form, List<SurfaceType> arguments, Node... given) {
        applied.add(form);
        return new Probe(this, Objects.requireNonNull(equations.terms().get(form)), arguments, List.of(given));
    }

    Polarity polarity() {
        return equations.polarity();
    }

    Type translate(SurfaceType type) {
        return types.translate(type);
    }
}
