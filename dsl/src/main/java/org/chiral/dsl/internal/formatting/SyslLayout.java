package org.chiral.dsl.internal.formatting;

import static org.chiral.dsl.internal.formatting.Plan.Break.FILL;
import static org.chiral.dsl.internal.formatting.Plan.Break.HANG;
import static org.chiral.dsl.internal.formatting.Plan.Break.TOGETHER;

import java.util.List;
import org.chiral.dsl.sysl.AdditiveType;
import org.chiral.dsl.sysl.AnnotatedShift;
import org.chiral.dsl.sysl.Branch;
import org.chiral.dsl.sysl.Context;
import org.chiral.dsl.sysl.Cut;
import org.chiral.dsl.sysl.DataItem;
import org.chiral.dsl.sysl.Entry;
import org.chiral.dsl.sysl.Fix;
import org.chiral.dsl.sysl.Judgement;
import org.chiral.dsl.sysl.Literal;
import org.chiral.dsl.sysl.Match;
import org.chiral.dsl.sysl.Mu;
import org.chiral.dsl.sysl.MultiplicativeType;
import org.chiral.dsl.sysl.NestedShape;
import org.chiral.dsl.sysl.Pair;
import org.chiral.dsl.sysl.PairShape;
import org.chiral.dsl.sysl.Primitive;
import org.chiral.dsl.sysl.QuantifiedType;
import org.chiral.dsl.sysl.Setting;
import org.chiral.dsl.sysl.SyslCommand;
import org.chiral.dsl.sysl.SyslTerm;
import org.chiral.dsl.sysl.TypeItem;
import org.chiral.dsl.sysl.TypeVariable;
import org.eclipse.emf.ecore.EObject;

/** Where the lines of {@code .sysl} may break. */
final class SyslLayout extends Layout {
    SyslLayout(Plan plan) {
        super(plan);
    }

    @Override
    void form(EObject form) {
        if (form instanceof Setting || form instanceof TypeVariable || form instanceof Literal) {
            plan.join(plan.first(form), plan.end(form));
        } else if (form instanceof SyslTerm term) {
            term(term);
        } else if (form instanceof Cut cut) {
            plan.aligned(form).breakAt(plan.end(cut.getExpression()), FILL, 0);
        } else if (form instanceof Primitive primitive) {
            primitive(primitive);
        } else if (form instanceof Branch branch) {
            branch(branch);
        } else if (form instanceof PairShape pair && pair.getRight() instanceof NestedShape) {
            plan.aligned(form).breakAt(plan.first(pair.getRight()), HANG, 1);
        } else if (form instanceof AdditiveType || form instanceof MultiplicativeType) {
            infixType(form);
        } else if (form instanceof QuantifiedType type) {
            plan.hanging(form).breakBefore(type.getBody(), HANG, 4);
        } else {
            item(form);
        }
    }

    private void item(EObject form) {
        if (form instanceof Judgement) {
            for (EObject part : form.eContents()) {
                if (part instanceof SyslTerm || part instanceof SyslCommand) {
                    plan.hanging(form).breakBefore(part, FILL, 2);
                }
            }
        } else if (form instanceof Context context) {
            Plan.Group group = plan.hanging(form);
            for (Entry entry : context.getEntries()) {
                if (plan.first(entry) > group.first + 1) {
                    group.breakBefore(entry, FILL, 4);
                }
            }
        } else if (form instanceof DataItem item) {
            braced(item, item.getTags());
        } else if (form instanceof TypeItem item) {
            if (item.getBody() == null) {
                plan.join(1, plan.end(form));
            } else {
                plan.hanging(form).breakBefore(item.getBody(), FILL, 2);
            }
        }
    }

    private void term(SyslTerm term) {
        if (term instanceof Mu mu) {
            plan.hanging(term).breakBefore(mu.getCommand(), FILL, 2);
        } else if (term instanceof Fix fix) {
            plan.hanging(term).breakBefore(fix.getBody(), FILL, 2);
        } else if (term instanceof Pair pair) {
            plan.aligned(term).breakBefore(pair.getRight(), FILL, 1);
        } else if (term instanceof AnnotatedShift shift) {
            plan.hanging(term).breakAt(plan.end(shift.getOperand()), FILL, 2);
        } else if (term instanceof Match match) {
            braced(match, match.getBranches());
        }
    }

    /** The entries between braces stand on one line, or each on its own. */
    private void braced(EObject form, List<? extends EObject> entries) {
        if (!entries.isEmpty()) {
            Plan.Group group = plan.hanging(form).breakAt(plan.end(form) - 1, TOGETHER, 0);
            entries.forEach(entry -> group.breakBefore(entry, TOGETHER, 2));
        }
    }

    private void primitive(Primitive primitive) {
        int bracket = plan.first(primitive) + 1;
        plan.join(bracket - 1, bracket + 1);
        Plan.Group group = plan.hanging(primitive).breakAt(plan.first(primitive.getPattern()) - 1, FILL, 2);
        primitive.getOperands().stream().skip(1).forEach(operand -> group.breakBefore(operand, FILL, 2));
    }

    private void branch(Branch branch) {
        plan.aligned(branch).breakAt(secondHalf(branch), FILL, isShapeFirst(branch) ? 2 : 0);
    }

    /** Where a branch may break: before its command, or before the arrow to its shape. */
    int secondHalf(Branch branch) {
        return isShapeFirst(branch) ? plan.first(branch.getCommand()) : plan.end(branch.getCommand());
    }

    private boolean isShapeFirst(Branch branch) {
        return plan.first(branch.getShape()) < plan.first(branch.getCommand());
    }
}
