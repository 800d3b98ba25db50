package org.chiral.core.internal;

import java.util.ArrayList;
import java.util.List;
import org.chiral.core.Command;
import org.chiral.core.Expression;
import org.chiral.core.Node;
import org.chiral.core.Pattern;

/** The immediate subterms of a term. */
public final class Subterms
        implements Command.Visitor<List<Node>>, Expression.Visitor<List<Node>>, Pattern.Visitor<List<Node>> {
    private static final Subterms VISITOR = new Subterms();

    private Subterms() {}

    public static List<Node> of(Node term) {
        if (term instanceof Command command) {
            return command.accept(VISITOR);
        }
        return term instanceof Pattern pattern ? pattern.accept(VISITOR) : ((Expression) term).accept(VISITOR);
    }

    @Override
    public List<Node> cut(Command.Cut cut) {
        return List.of(cut.expression(), cut.pattern());
    }

    @Override
    public List<Node> primitive(Command.Primitive primitive) {
        List<Node> parts = new ArrayList<>(primitive.operands());
        parts.add(primitive.result());
        return parts;
    }

    @Override
    public List<Node> variable(Expression.Variable variable) {
        return List.of();
    }

    @Override
    public List<Node> mu(Expression.Mu mu) {
        return List.of(mu.body());
    }

    @Override
    public List<Node> unit(Expression.Unit unit) {
        return List.of();
    }

    @Override
    public List<Node> pair(Expression.Pair pair) {
        return List.of(pair.left(), pair.right());
    }

    @Override
    public List<Node> injection(Expression.Injection injection) {
        return List.of(injection.body());
    }

    @Override
    public List<Node> negation(Expression.Negation negation) {
        return List.of(negation.body());
    }

    @Override
    public List<Node> shift(Expression.Shift shift) {
        return List.of(shift.body());
    }

    @Override
    public List<Node> adjoint(Expression.Adjoint adjoint) {
        return List.of(adjoint.body());
    }

    @Override
    public List<Node> witness(Expression.Witness witness) {
        return List.of(witness.body());
    }

    @Override
    public List<Node> literal(Expression.Literal literal) {
        return List.of();
    }

    @Override
    public List<Node> variable(Pattern.Variable variable) {
        return List.of();
    }

    @Override
    public List<Node> mu(Pattern.Mu mu) {
        return List.of(mu.body());
    }

    @Override
    public List<Node> unit(Pattern.Unit unit) {
        return List.of(unit.body());
    }

    @Override
    public List<Node> pair(Pattern.Pair pair) {
        return List.of(pair.body());
    }

    @Override
    public List<Node> empty(Pattern.Empty empty) {
        return List.of();
    }

    @Override
    public List<Node> branches(Pattern.Branches branches) {
        return List.of(branches.ifLeft(), branches.ifRight());
    }

    @Override
    public List<Node> negation(Pattern.Negation negation) {
        return List.of(negation.body());
    }

    @Override
    public List<Node> shift(Pattern.Shift shift) {
        return List.of(shift.body());
    }

    @Override
    public List<Node> adjoint(Pattern.Adjoint adjoint) {
        return List.of(adjoint.body());
    }

    @Override
    public List<Node> quantifier(Pattern.Quantifier quantifier) {
        return List.of(quantifier.body());
    }

    @Override
    public List<Node> tagged(Expression.Tagged tagged) {
        return List.of(tagged.body());
    }

    @Override
    public List<Node> cases(Pattern.Cases cases) {
        return cases.branches().stream().<Node>map(Pattern.Case::body).toList();
    }

    @Override
    public List<Node> fix(Pattern.Fix fix) {
        return List.of(fix.body());
    }
}
