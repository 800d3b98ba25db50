package org.chiral.core.internal.print;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.chiral.core.Command;
import org.chiral.core.Expression;
import org.chiral.core.Name;
import org.chiral.core.Node;
import org.chiral.core.Pattern;
import org.chiral.core.Polarity;
import org.chiral.core.Side;
import org.chiral.core.Type;
import org.chiral.core.internal.CoreParts;
import org.jspecify.annotations.Nullable;

/** The document of each form. Only commands are bracketed, and they end themselves, so no term needs grouping. */
final class TermDocs implements Expression.Visitor<Doc>, Pattern.Visitor<Doc>, Command.Visitor<Doc> {
    /** A first operand of this width does not get a line to itself. */
    private static final int SHORT = 12;

    /** A shape may break after a comma only if it is wider than this. */
    private static final int LONG = 70;

    /** No more nested shapes than this are read round one command. */
    private static final int MAX_NESTED = 20_000;

    private final CorePrinter printer;
    private final Notation notation;
    private final TypeWriter types;

    /** Null if shapes are to be flat. */
    private final @Nullable OccurrenceCounts uses;

    private int nested;

    /** At least as many characters as may still be shown; past them, nothing is visited. */
    private int room;

    TermDocs(CorePrinter printer, Notation notation, TypeWriter types, @Nullable OccurrenceCounts uses, int limit) {
        this.printer = printer;
        this.notation = notation;
        this.types = types;
        this.uses = uses;
        this.room = limit;
    }

    Doc of(Node node) {
        if (room < 0) {
            return Doc.text("…");
        }
        room--;
        Doc body = node instanceof Expression expression
                ? expression.accept(this)
                : node instanceof Pattern pattern ? pattern.accept(this) : ((Command) node).accept(this);
        return new Doc.Group(node, body, body.width());
    }

    private String type(Type type) {
        String text = types.print(type, Math.max(room, 0));
        room -= text.length();
        return text;
    }

    private Doc prefixed(String prefix, Node body) {
        return Doc.of(Doc.text(prefix), of(body));
    }

    private Doc binding(String binder, Node body) {
        // The match on a name breaks its line soon enough, after its shape.
        boolean hangs = uses != null
                && body instanceof Command.Cut cut
                && cut.expression() instanceof Expression.Variable
                && (cut.pattern() instanceof Pattern.Shift
                        || cut.pattern() instanceof Pattern.Pair
                        || cut.pattern() instanceof Pattern.Branches
                        || cut.pattern() instanceof Pattern.Cases);
        return Doc.of(Doc.text(binder + "."), hangs ? prefixed(" ", body) : Doc.indented(Doc.LINE, of(body)));
    }

    private Doc between(String open, Doc first, String separator, Doc second, String close) {
        if (first.width() <= SHORT) {
            return Doc.of(Doc.text(open), first, Doc.text(" " + separator), second, Doc.text(close));
        }
        return Doc.of(Doc.text(open), first, Doc.indented(Doc.LINE, Doc.text(separator), second), Doc.text(close));
    }

    private Doc match(Polarity polarity, Doc branches) {
        return Doc.of(Doc.text(polarity.of("match {", "comatch {")), Doc.indented(Doc.LINE, branches), Doc.text(" }"));
    }

    /** A match of one branch. With nested shapes, the shape stays on the first line. */
    private Doc match(Polarity polarity, Command body, Function<Branch, Doc> shape) {
        return uses == null
                ? match(polarity, branch(polarity, body, shape, false))
                : Doc.of(
                        Doc.text(polarity.of("match { ", "comatch { ")),
                        branch(polarity, body, shape, true),
                        Doc.text(" }"));
    }

    private Doc match(Pattern pattern, Polarity polarity, Command body) {
        return match(polarity, body, branch -> branch.shape(pattern));
    }

    private Doc branch(Polarity polarity, Command body, Function<Branch, Doc> shapeOf, boolean mayBreak) {
        int outside = nested;
        Branch branch = new Branch(body);
        Doc shape = shapeOf.apply(branch);
        Doc command = of(branch.command);
        nested = outside;
        String forward = notation.of("=>", "⇒");
        if (polarity == Polarity.NEGATIVE && uses == null) {
            return Doc.of(command, Doc.LINE, Doc.text(forward + " "), shape);
        }
        Doc head = Doc.of(shape, Doc.text(" " + polarity.of(forward, notation.of("<=", "⇐"))));
        return mayBreak ? Doc.indented(Doc.indented(head), Doc.LINE, command) : Doc.of(head, Doc.text(" "), command);
    }

    /** A branch whose shape is being printed. Each shape that is nested in it takes a cut off its command. */
    private final class Branch {
        private Command command;

        Branch(Command command) {
            this.command = command;
        }

        /** The shape of a match that does not branch. */
        Doc shape(Pattern match) {
            if (match instanceof Pattern.Pair pair) {
                Polarity polarity = pair.polarity();
                Doc left = part(pair.left(), polarity);
                Doc right = part(pair.right(), polarity);
                return Doc.of(
                        Doc.text(notation.open(polarity)),
                        left,
                        Doc.text(","),
                        uses != null && left.width() + right.width() > LONG ? Doc.LINE : Doc.text(" "),
                        right,
                        Doc.text(notation.close(polarity)));
            } else if (match instanceof Pattern.Negation negation) {
                Polarity polarity = negation.polarity();
                return prefixed(notation.negation(polarity), negation.name(), polarity.opposite());
            } else if (match instanceof Pattern.Quantifier quantifier) {
                String head = quantifier.polarity().of("pack [", "inst [") + types.binder(quantifier.variable());
                return prefixed(head + "] ", quantifier.name(), quantifier.polarity());
            } else if (match instanceof Pattern.Shift shift) {
                return Doc.text(notation.shift(shift.polarity()) + "(" + printer.name(shift.name()) + " :: "
                        + type(shift.annotation()) + ")");
            }
            Polarity polarity = ((Pattern.Unit) match).polarity();
            return Doc.text(notation.open(polarity) + notation.close(polarity));
        }

        Doc prefixed(String prefix, Name name, Polarity polarity) {
            return Doc.of(Doc.text(prefix), part(name, polarity));
        }

        /** A name z of Σ gives way to S if its only use is that the command is <code>⟨z | match { S ⇒ c }⟩</code>. */
        private Doc part(Name name, Polarity polarity) {
            if (uses != null
                    && room >= 0
                    && nested < MAX_NESTED
                    && command instanceof Command.Cut cut
                    && cut.expression() instanceof Expression.Variable variable
                    && variable.name().equals(name)) {
                Command inner = onlyBranch(cut.pattern(), polarity);
                if (inner != null && uses.once(name)) {
                    room--;
                    nested++;
                    command = inner;
                    Doc shape = shape(cut.pattern());
                    return new Doc.Group(cut.pattern(), shape, shape.width());
                }
            }
            return Doc.text(printer.name(name));
        }
    }

    /** The command of a match that has this polarity and does not branch; otherwise null. */
    private static @Nullable Command onlyBranch(Pattern match, Polarity polarity) {
        CoreParts parts = CoreParts.of(match);
        return switch (parts.form()) {
            case MATCH_UNIT, MATCH_PAIR, MATCH_NEGATION, MATCH_SHIFT, MATCH_QUANTIFIER ->
                parts.polarity() == polarity ? (Command) parts.body() : null;
            default -> null;
        };
    }

    @Override
    public Doc cut(Command.Cut cut) {
        return between(notation.of("<", "⟨"), of(cut.expression()), "| ", of(cut.pattern()), notation.of(">", "⟩"));
    }

    @Override
    public Doc primitive(Command.Primitive primitive) {
        String name = switch (primitive.operator()) {
            case ADD -> "add(";
            case SUBTRACT -> "sub(";
            case MULTIPLY -> "mul(";
            case EQUAL -> "eq(";
            case LESS -> "less(";
            case PRINT -> "print(";
            case DIVIDE -> "div(";
            case REMAINDER -> "mod(";
            case LESS_OR_EQUAL -> "leq(";
            case GREATER -> "greater(";
            case GREATER_OR_EQUAL -> "geq(";
            case NOT_EQUAL -> "neq(";
            case SPLIT -> "split(";
        };
        Doc operands = of(primitive.operands().get(0));
        if (primitive.operands().size() == 2) {
            operands = Doc.of(
                    operands,
                    Doc.text(","),
                    Doc.indented(Doc.LINE, of(primitive.operands().get(1))));
        }
        return between(name, operands, "| ", of(primitive.result()), ")");
    }

    @Override
    public Doc variable(Expression.Variable variable) {
        return Doc.text(printer.name(variable.name()));
    }

    @Override
    public Doc variable(Pattern.Variable variable) {
        return Doc.text(printer.name(variable.name()));
    }

    @Override
    public Doc mu(Expression.Mu mu) {
        return binding(notation.of(mu.polarity(), "mu+ ", "mu~- ", "μ⁺ ", "μ̃⁻ ") + printer.name(mu.name()), mu.body());
    }

    @Override
    public Doc mu(Pattern.Mu mu) {
        return binding(notation.of(mu.polarity(), "mu~+ ", "mu- ", "μ̃⁺ ", "μ⁻ ") + printer.name(mu.name()), mu.body());
    }

    @Override
    public Doc unit(Expression.Unit unit) {
        return Doc.text(notation.open(unit.polarity()) + notation.close(unit.polarity()));
    }

    @Override
    public Doc unit(Pattern.Unit unit) {
        return match(unit, unit.polarity(), unit.body());
    }

    @Override
    public Doc pair(Expression.Pair pair) {
        Doc left = Doc.of(of(pair.left()), Doc.text(","));
        return between(notation.open(pair.polarity()), left, "", of(pair.right()), notation.close(pair.polarity()));
    }

    @Override
    public Doc pair(Pattern.Pair pair) {
        return match(pair, pair.polarity(), pair.body());
    }

    @Override
    public Doc injection(Expression.Injection injection) {
        return prefixed(notation.injection(injection.polarity(), injection.side()), injection.body());
    }

    @Override
    public Doc empty(Pattern.Empty empty) {
        return Doc.text(empty.polarity().of("match { }", "comatch { }"));
    }

    @Override
    public Doc branches(Pattern.Branches branches) {
        Polarity polarity = branches.polarity();
        Doc left = injected(polarity, Side.LEFT, branches.left(), branches.ifLeft());
        Doc right = injected(polarity, Side.RIGHT, branches.right(), branches.ifRight());
        return match(polarity, Doc.of(left, Doc.text(";"), Doc.LINE, right));
    }

    private Doc injected(Polarity polarity, Side side, Name name, Command body) {
        String tag = notation.injection(polarity, side);
        return branch(polarity, body, branch -> branch.prefixed(tag, name, polarity), false);
    }

    @Override
    public Doc tagged(Expression.Tagged tagged) {
        return prefixed(types.tag(tagged.tag()) + " ", tagged.body());
    }

    @Override
    public Doc cases(Pattern.Cases cases) {
        Polarity polarity = cases.polarity();
        List<Doc> parts = new ArrayList<>();
        String head = polarity.of("match ", "comatch ");
        if (!cases.arguments().isEmpty()) {
            head += "[" + types.applied(cases.definition(), cases.arguments(), Math.max(room, 0)) + "] ";
        } else if (cases.branches().isEmpty()) {
            // No tag tells the type.
            head += "[" + type(cases.definition().over(Type::top)) + "] ";
        }
        for (Pattern.Case each : cases.branches()) {
            String tag = types.tag(each.tag()) + " ";
            parts.add(Doc.text(parts.isEmpty() ? "" : ";"));
            parts.add(Doc.LINE);
            parts.add(branch(polarity, each.body(), branch -> branch.prefixed(tag, each.name(), polarity), false));
        }
        return Doc.of(Doc.text(head + "{"), Doc.indented(parts.toArray(new Doc[0])), Doc.text(" }"));
    }

    @Override
    public Doc negation(Expression.Negation negation) {
        return prefixed(notation.negation(negation.polarity()), negation.body());
    }

    @Override
    public Doc negation(Pattern.Negation negation) {
        return match(negation, negation.polarity(), negation.body());
    }

    @Override
    public Doc shift(Expression.Shift shift) {
        return prefixed(notation.shift(shift.polarity()), shift.body());
    }

    @Override
    public Doc shift(Pattern.Shift shift) {
        return match(shift, shift.polarity(), shift.body());
    }

    @Override
    public Doc adjoint(Expression.Adjoint adjoint) {
        Polarity polarity = adjoint.polarity();
        return match(
                polarity,
                adjoint.body(),
                branch -> branch.prefixed(notation.adjoint(polarity), adjoint.name(), polarity.opposite()));
    }

    @Override
    public Doc adjoint(Pattern.Adjoint adjoint) {
        return between(
                notation.adjoint(adjoint.polarity()) + "(",
                of(adjoint.body()),
                ":: ",
                Doc.text(type(adjoint.annotation())),
                ")");
    }

    @Override
    public Doc witness(Expression.Witness witness) {
        return prefixed(witness.polarity().of("pack [", "inst [") + type(witness.argument()) + "] ", witness.body());
    }

    @Override
    public Doc quantifier(Pattern.Quantifier quantifier) {
        return match(quantifier, quantifier.polarity(), quantifier.body());
    }

    @Override
    public Doc literal(Expression.Literal literal) {
        return Doc.text(literal.value().toString());
    }

    @Override
    public Doc fix(Pattern.Fix fix) {
        return binding("fix (" + printer.name(fix.name()) + " :: " + type(fix.annotation()) + ")", fix.body());
    }
}
