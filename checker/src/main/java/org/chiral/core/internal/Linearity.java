package org.chiral.core.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.chiral.core.Command;
import org.chiral.core.Declaration;
import org.chiral.core.Expression;
import org.chiral.core.Judgement;
import org.chiral.core.Name;
import org.chiral.core.Node;
import org.chiral.core.Origin;
import org.chiral.core.Pattern;
import org.chiral.core.Polarity;
import org.chiral.core.Scoping;

/**
 * The paper's scoping rules, for the names that a scoping does not let a term copy or drop. No type plays a part.
 * Covers are not searched for: each term's {@link Usage} follows from those of its parts.
 */
public final class Linearity
        implements Expression.Visitor<Linearity.Uses>,
                Pattern.Visitor<Linearity.Uses>,
                Command.Visitor<Linearity.Uses> {
    /** The usage of X and of Σ, which {@code split-branches} treats differently. */
    public static final class Uses {
        private final Usage x;
        private final Usage sigma;

        private Uses(Usage x, Usage sigma) {
            this.x = x;
            this.sigma = sigma;
        }

        private Usage of(Usage.Resource resource) {
            return resource.checked ? x : sigma;
        }
    }

    private final Map<Name, Usage.Resource> resources = new HashMap<>();
    private final Scoping scoping;
    private final Log log;

    private Linearity(Scoping scoping, Log log) {
        this.scoping = scoping;
        this.log = log;
    }

    public static void check(Judgement judgement, Scoping scoping, Log log) {
        if (scoping.structure() != Scoping.Structure.CARTESIAN) {
            new Linearity(scoping, log).declare(judgement, 0);
        }
    }

    private Uses declare(Judgement judgement, int index) {
        if (index == judgement.context().size()) {
            return uses(judgement.subject());
        }
        Declaration declaration = judgement.context().get(index);
        boolean checked = declaration instanceof Declaration.Checked;
        boolean linear = !checked || scoping.isLinearInX(declaration.polarity());
        return bind(declaration.name(), checked, linear, () -> declare(judgement, index + 1));
    }

    private Uses uses(Node node) {
        if (node instanceof Expression expression) {
            return expression.accept(this);
        }
        return node instanceof Pattern pattern ? pattern.accept(this) : ((Command) node).accept(this);
    }

    private Uses inX(Name name, Polarity polarity, Node body) {
        return bind(name, true, scoping.isLinearInX(polarity), () -> uses(body));
    }

    private Uses inSigma(Name name, Node body) {
        return bind(name, false, true, () -> uses(body));
    }

    private Uses bind(Name name, boolean checked, boolean linear, Supplier<Uses> body) {
        Usage.Resource resource = new Usage.Resource(name, checked);
        Usage.Resource shadowed = linear ? resources.put(name, resource) : resources.remove(name);
        Uses uses = body.get();
        resources.compute(name, (unused, current) -> shadowed);
        if (linear) {
            uses.of(resource).bind(resource, log);
        }
        return uses;
    }

    private Uses occurrence(Name name, Origin at) {
        Uses uses = nothing();
        Usage.Resource resource = resources.get(name);
        if (resource != null) {
            uses.of(resource).use(resource, at);
        }
        return uses;
    }

    private static Uses nothing() {
        return new Uses(new Usage(false), new Usage(false));
    }

    private Uses cover(Uses left, Uses right) {
        return new Uses(Usage.cover(left.x, right.x, log), Usage.cover(left.sigma, right.sigma, log));
    }

    @Override
    public Uses empty(Pattern.Empty empty) {
        return alternatives(List.of(), List.of());
    }

    @Override
    public Uses branches(Pattern.Branches branches) {
        return alternatives(List.of(branches.left(), branches.right()), List.of(branches.ifLeft(), branches.ifRight()));
    }

    @Override
    public Uses cases(Pattern.Cases cases) {
        return alternatives(
                cases.branches().stream().map(Pattern.Case::name).toList(),
                cases.branches().stream().map(Pattern.Case::body).toList());
    }

    /** The branches of a match share Σ, and X too unless it is split. With no branch, it absorbs everything. */
    private Uses alternatives(List<Name> names, List<Command> bodies) {
        if (bodies.isEmpty()) {
            return new Uses(new Usage(true), new Usage(true));
        }
        List<Usage> x = new ArrayList<>();
        List<Usage> sigma = new ArrayList<>();
        for (int i = 0; i < bodies.size(); i++) {
            Uses uses = inSigma(names.get(i), bodies.get(i));
            x.add(uses.x);
            sigma.add(uses.sigma);
        }
        return new Uses(
                scoping.splitBranches() ? Usage.cover(x, log) : Usage.share(x, bodies, log),
                Usage.share(sigma, bodies, log));
    }

    @Override
    public Uses adjoint(Pattern.Adjoint adjoint) {
        Uses uses = uses(adjoint.body());
        if (scoping.strictPromotion()) {
            uses.x.promote(adjoint.origin(), log);
            uses.sigma.promote(adjoint.origin(), log);
        }
        return uses;
    }

    @Override
    public Uses adjoint(Expression.Adjoint adjoint) {
        return inSigma(adjoint.name(), adjoint.body());
    }

    @Override
    public Uses cut(Command.Cut cut) {
        return cover(uses(cut.expression()), uses(cut.pattern()));
    }

    @Override
    public Uses primitive(Command.Primitive primitive) {
        Uses uses = nothing();
        for (Expression operand : primitive.operands()) {
            uses = cover(uses, uses(operand));
        }
        return cover(uses, uses(primitive.result()));
    }

    @Override
    public Uses pair(Expression.Pair pair) {
        return cover(uses(pair.left()), uses(pair.right()));
    }

    @Override
    public Uses pair(Pattern.Pair pair) {
        return bind(pair.left(), false, true, () -> inSigma(pair.right(), pair.body()));
    }

    @Override
    public Uses variable(Expression.Variable variable) {
        return occurrence(variable.name(), variable.origin());
    }

    @Override
    public Uses variable(Pattern.Variable variable) {
        return occurrence(variable.name(), variable.origin());
    }

    @Override
    public Uses mu(Expression.Mu mu) {
        return inX(mu.name(), mu.polarity(), mu.body());
    }

    @Override
    public Uses mu(Pattern.Mu mu) {
        return inSigma(mu.name(), mu.body());
    }

    @Override
    public Uses unit(Expression.Unit unit) {
        return nothing();
    }

    @Override
    public Uses unit(Pattern.Unit unit) {
        return uses(unit.body());
    }

    @Override
    public Uses injection(Expression.Injection injection) {
        return uses(injection.body());
    }

    @Override
    public Uses tagged(Expression.Tagged tagged) {
        return uses(tagged.body());
    }

    @Override
    public Uses negation(Expression.Negation negation) {
        return uses(negation.body());
    }

    @Override
    public Uses negation(Pattern.Negation negation) {
        return inSigma(negation.name(), negation.body());
    }

    @Override
    public Uses shift(Expression.Shift shift) {
        return uses(shift.body());
    }

    @Override
    public Uses shift(Pattern.Shift shift) {
        return inX(shift.name(), shift.polarity().opposite(), shift.body());
    }

    @Override
    public Uses witness(Expression.Witness witness) {
        return uses(witness.body());
    }

    @Override
    public Uses quantifier(Pattern.Quantifier quantifier) {
        return inSigma(quantifier.name(), quantifier.body());
    }

    @Override
    public Uses literal(Expression.Literal literal) {
        return nothing();
    }

    @Override
    public Uses fix(Pattern.Fix fix) {
        return inX(fix.name(), Polarity.NEGATIVE, fix.body());
    }
}
