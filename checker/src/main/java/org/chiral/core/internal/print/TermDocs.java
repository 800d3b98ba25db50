package org.chiral.core.internal.print;

import org.chiral.core.Command;
import org.chiral.core.Expression;
import org.chiral.core.Node;
import org.chiral.core.Pattern;
import org.chiral.core.Polarity;
import org.chiral.core.Side;
import org.chiral.core.Type;

/** The document of each form. Only commands are bracketed, and they end themselves, so no term needs grouping. */
final class TermDocs implements Expression.Visitor<Doc>, Pattern.Visitor<Doc>, Command.Visitor<Doc> {
    /** A first operand of this width does not get a line to itself. */
    private static final int SHORT = 12;

    private final CorePrinter printer;
    private final Notation notation;
    private final TypeWriter types;

    /** At least as many characters as may still be shown; past them, nothing is visited. */
    private int room;

    TermDocs(CorePrinter printer, Notation notation, TypeWriter types, int limit) {
        this.printer = printer;
        this.notation = notation;
        this.types = types;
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
        return Doc.of(Doc.text(binder + "."), Doc.indented(Doc.LINE, of(body)));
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

    private Doc branch(Polarity polarity, String shape, Command body) {
        String arrow = notation.of("=> ", "⇒ ");
        return polarity == Polarity.POSITIVE
                ? Doc.of(Doc.text(shape + " " + arrow), of(body))
                : Doc.of(of(body), Doc.LINE, Doc.text(arrow + shape));
    }

    private Doc match(Polarity polarity, String shape, Command body) {
        return match(polarity, branch(polarity, shape, body));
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
        return match(unit.polarity(), notation.open(unit.polarity()) + notation.close(unit.polarity()), unit.body());
    }

    @Override
    public Doc pair(Expression.Pair pair) {
        Doc left = Doc.of(of(pair.left()), Doc.text(","));
        return between(notation.open(pair.polarity()), left, "", of(pair.right()), notation.close(pair.polarity()));
    }

    @Override
    public Doc pair(Pattern.Pair pair) {
        String names = printer.name(pair.left()) + ", " + printer.name(pair.right());
        return match(
                pair.polarity(), notation.open(pair.polarity()) + names + notation.close(pair.polarity()), pair.body());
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
        Doc left = branch(
                polarity, notation.injection(polarity, Side.LEFT) + printer.name(branches.left()), branches.ifLeft());
        Doc right = branch(
                polarity,
                notation.injection(polarity, Side.RIGHT) + printer.name(branches.right()),
                branches.ifRight());
        return match(polarity, Doc.of(left, Doc.text(";"), Doc.LINE, right));
    }

    @Override
    public Doc negation(Expression.Negation negation) {
        return prefixed(notation.negation(negation.polarity()), negation.body());
    }

    @Override
    public Doc negation(Pattern.Negation negation) {
        return match(
                negation.polarity(),
                notation.negation(negation.polarity()) + printer.name(negation.name()),
                negation.body());
    }

    @Override
    public Doc shift(Expression.Shift shift) {
        return prefixed(notation.shift(shift.polarity()), shift.body());
    }

    @Override
    public Doc shift(Pattern.Shift shift) {
        String annotated = "(" + printer.name(shift.name()) + " :: " + type(shift.annotation()) + ")";
        return match(shift.polarity(), notation.shift(shift.polarity()) + annotated, shift.body());
    }

    @Override
    public Doc adjoint(Expression.Adjoint adjoint) {
        return match(
                adjoint.polarity(),
                notation.adjoint(adjoint.polarity()) + printer.name(adjoint.name()),
                adjoint.body());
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
        String shape = quantifier.polarity().of("pack [", "inst [") + types.binder(quantifier.variable()) + "] ";
        return match(quantifier.polarity(), shape + printer.name(quantifier.name()), quantifier.body());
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
