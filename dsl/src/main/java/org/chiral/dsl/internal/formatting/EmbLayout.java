package org.chiral.dsl.internal.formatting;

import static org.chiral.dsl.internal.formatting.Plan.Break.ALWAYS;
import static org.chiral.dsl.internal.formatting.Plan.Break.HANG;
import static org.chiral.dsl.internal.formatting.Plan.Break.LATE;
import static org.chiral.dsl.internal.formatting.Plan.Break.TOGETHER;

import java.util.List;
import org.chiral.dsl.emb.Ellipsis;
import org.chiral.dsl.emb.EmbeddingHeader;
import org.chiral.dsl.emb.Equation;
import org.chiral.dsl.emb.ExtendsHeader;
import org.chiral.dsl.emb.NeedsClause;
import org.chiral.dsl.emb.Substitute;
import org.chiral.dsl.emb.Substituted;
import org.chiral.dsl.emb.TermEquation;
import org.chiral.dsl.emb.TypeEquation;
import org.chiral.dsl.emb.Word;
import org.chiral.dsl.sysl.Branch;
import org.chiral.dsl.sysl.Cut;
import org.chiral.dsl.sysl.Fix;
import org.chiral.dsl.sysl.Match;
import org.chiral.dsl.sysl.Mu;
import org.chiral.dsl.sysl.Pair;
import org.chiral.dsl.sysl.Primitive;
import org.eclipse.emf.ecore.EObject;

/**
 * Where the lines of {@code .emb} may break. An equation is read as a whole, so it is denser than a judgement: one break
 * does not bring on others, and a closing brace gets no line of its own.
 */
final class EmbLayout extends Layout {
    /** A right side goes on further in than the clauses after it. */
    private static final int CONTINUED = 4;

    private final SyslLayout core;

    EmbLayout(Plan plan) {
        super(plan);
        this.core = new SyslLayout(plan);
    }

    @Override
    void form(EObject form) {
        if (form instanceof EmbeddingHeader header) {
            join(header.getEmbedding());
        } else if (form instanceof ExtendsHeader header) {
            join(header.getEmbedding());
        } else if (form instanceof Equation equation) {
            equation(equation);
        } else if (form instanceof NeedsClause clause) {
            Plan.Group group = plan.aligned(clause);
            afterFirst(group, clause.getNeeds(), 2);
            if (clause.getReason() != null) {
                group.breakAt(plan.end(clause) - 2, LATE, 2);
            }
        } else if (!(form instanceof Ellipsis)) {
            rightSide(form);
        }
    }

    private void equation(Equation equation) {
        int arrow = plan.end(equation.getLeft().get(equation.getLeft().size() - 1));
        plan.keepPadding(arrow);
        Plan.Group group = plan.hanging(equation);
        if (equation instanceof TypeEquation type) {
            group.breakBefore(type.getType(), LATE, 2);
            type.getWheres().forEach(clause -> group.breakBefore(clause, LATE, 2));
        } else if (equation instanceof TermEquation term) {
            if (!term.isUnsupported() || term.getReason() != null) {
                group.breakAt(arrow + 1, LATE, 2);
            }
            term.getClauses().forEach(clause -> group.breakBefore(clause, ALWAYS, 2));
        }
    }

    private void rightSide(EObject form) {
        if (form instanceof Substituted substituted) {
            int bracket = plan.first(form) + 1;
            plan.join(bracket - 1, bracket + 1);
            if (plan.tokens.get(bracket + 1).gap.hasLineEnd()) {
                Plan.Group group = plan.hanging(form).breakAt(bracket + 1, LATE, CONTINUED);
                afterFirst(group, substituted.getSubstitutes(), CONTINUED);
            } else {
                afterFirst(plan.aligned(bracket, plan.end(form)), substituted.getSubstitutes(), 1);
            }
        } else if (form instanceof Substitute substitute) {
            plan.aligned(form).breakBefore(substitute.getTerm(), LATE, 2);
        } else if (form instanceof Mu mu) {
            plan.hanging(form).breakBefore(mu.getCommand(), HANG, CONTINUED);
        } else if (form instanceof Fix fix) {
            plan.hanging(form).breakBefore(fix.getBody(), HANG, CONTINUED);
        } else if (form instanceof Pair pair) {
            plan.hanging(form).breakBefore(pair.getRight(), LATE, CONTINUED);
        } else if (form instanceof Cut cut) {
            plan.hanging(form).breakAt(plan.end(cut.getExpression()), HANG, CONTINUED);
        } else if (form instanceof Primitive primitive) {
            plan.join(plan.first(form), plan.first(form) + 2);
            Plan.Group group = plan.hanging(form).breakAt(plan.first(primitive.getPattern()) - 1, HANG, CONTINUED);
            afterFirst(group, primitive.getOperands(), CONTINUED);
        } else if (form instanceof Match match) {
            Plan.Group group = plan.hanging(form);
            Plan.Break kind = match.getBranches().stream()
                                    .filter(branch -> !(branch instanceof Ellipsis))
                                    .count()
                            > 1
                    ? TOGETHER
                    : HANG;
            match.getBranches().forEach(branch -> group.breakBefore(branch, kind, CONTINUED));
        } else if (form instanceof Branch branch) {
            plan.hanging(form).breakAt(core.secondHalf(branch), LATE, CONTINUED);
        } else {
            core.form(form);
        }
    }

    private void join(Word hyphenated) {
        plan.join(plan.first(hyphenated), plan.end(hyphenated));
    }

    private static void afterFirst(Plan.Group group, List<? extends EObject> parts, int indent) {
        parts.stream().skip(1).forEach(part -> group.breakBefore(part, LATE, indent));
    }
}
