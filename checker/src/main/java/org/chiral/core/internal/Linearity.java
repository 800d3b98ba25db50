package org.chiral.core.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.chiral.core.Declaration;
import org.chiral.core.Judgement;
import org.chiral.core.Name;
import org.chiral.core.Node;
import org.chiral.core.Origin;
import org.chiral.core.Polarity;
import org.chiral.core.Scoping;

/**
 * The paper's scoping rules, for the names that a scoping does not let a term copy or drop. No type plays a part.
 * Covers are not searched for: each term's {@link Usage} follows from those of its parts.
 */
public final class Linearity {
    /** The usage of X and of Σ, which {@code split-branches} treats differently. */
    private static final class Uses {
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

    private Uses uses(Node term) {
        CoreParts node = CoreParts.of(term);
        return switch (node.form()) {
            case EXPRESSION_NAME, PATTERN_NAME -> occurrence(node.name(), term.origin());
            case EXPRESSION_MU, FIX -> inX(node.name(), node.polarity(), node.body());
            case MATCH_SHIFT -> inX(node.name(), node.polarity().opposite(), node.body());
            case PATTERN_MU, MATCH_NEGATION, MATCH_ADJOINT, MATCH_QUANTIFIER -> inSigma(node.name(), node.body());
            case MATCH_PAIR ->
                bind(node.name(), false, true, () -> inSigma(node.names().get(1), node.body()));
            case MATCH_EMPTY, MATCH_SUM, MATCH_TAGS -> alternatives(node.names(), node.subterms());
            case ADJOINT -> promoted(uses(node.body()), term.origin());
            case CUT, PRIMITIVE, LITERAL, UNIT, PAIR, LEFT, RIGHT, TAGGED, NEGATION, SHIFT, WITNESS, MATCH_UNIT ->
                cover(node.subterms());
        };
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

    /** A form that binds nothing splits both contexts between its subterms. */
    private Uses cover(List<? extends Node> subterms) {
        Uses whole = subterms.isEmpty() ? nothing() : uses(subterms.get(0));
        for (int i = 1; i < subterms.size(); i++) {
            Uses next = uses(subterms.get(i));
            whole = new Uses(Usage.cover(whole.x, next.x, log), Usage.cover(whole.sigma, next.sigma, log));
        }
        return whole;
    }

    /** The branches of a match share Σ, and X too unless it is split. With no branch, it absorbs everything. */
    private Uses alternatives(List<Name> names, List<? extends Node> bodies) {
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

    private Uses promoted(Uses uses, Origin promotion) {
        if (scoping.strictPromotion()) {
            uses.x.promote(promotion, log);
            uses.sigma.promote(promotion, log);
        }
        return uses;
    }
}
