package org.chiral.internal.direct;

import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.chiral.Code;
import org.chiral.Language;
import org.chiral.embedding.Annotation;
import org.chiral.internal.Finding;
import org.chiral.surface.Former;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.Symbol;
import org.chiral.surface.Term;

/**
 * The covers and thinnings of synthesised contexts: linear in {@code .llam}, and cartesian in {@code .lam}. Each
 * operation consumes its contexts, and moves the smaller into the larger.
 */
final class Covers {
    /** What the uses of a variable demand, and the first of them. */
    record Use(SurfaceType type, Term.Variable first) {}

    private static final String ONCE = "a linear variable must be used exactly once";

    private final SideConditions conditions;
    private final boolean linear;
    private final Set<Symbol> blamed = new HashSet<>();

    Covers(SideConditions conditions) {
        this.conditions = conditions;
        this.linear = conditions.elaboration.language() == Language.LLAM;
    }

    /** {@code Γ₁ ⊎ Γ₂ ∼ Γ₃}. Only a cartesian cover may copy a variable. */
    Map<Symbol, Use> cover(Map<Symbol, Use> left, Map<Symbol, Use> right) {
        return union(left, right, linear);
    }

    /** The context of the two branches of an {@code if}, which must use the same linear variables. */
    Map<Symbol, Use> share(Term.If choice, Map<Symbol, Use> left, Map<Symbol, Use> right) {
        if (linear) {
            left.entrySet().removeIf(use -> isUneven(use, right, choice.ifFalse()));
            right.entrySet().removeIf(use -> isUneven(use, left, choice.ifTrue()));
        }
        return union(left, right, false);
    }

    /** {@code Γ ⊆ Γ, x}. Only a cartesian thinning may drop a variable, whose type is then ⊤. */
    Annotation thin(Symbol variable, Map<Symbol, Use> gamma) {
        Use use = gamma.remove(variable);
        if (use != null) {
            return SideConditions.evident(use.first, use.type);
        }
        if (linear && blamed.add(variable)) {
            conditions.report(
                    Finding.error(Code.LINEAR_DROPPED, variable.span(), "`" + variable.name() + "` is never used")
                            .labelled("bound here"),
                    ONCE);
        }
        return linear ? Annotation.HOLE : Annotation.fixed(SurfaceType.UNCONSTRAINED);
    }

    private Map<Symbol, Use> union(Map<Symbol, Use> left, Map<Symbol, Use> right, boolean disjoint) {
        Map<Symbol, Use> larger = left.size() >= right.size() ? left : right;
        (larger == left ? right : left)
                .forEach((symbol, use) -> larger.merge(
                        symbol,
                        use,
                        (one, other) ->
                                one.first.span().start() < other.first.span().start()
                                        ? copy(symbol, one, other, disjoint)
                                        : copy(symbol, other, one, disjoint)));
        return larger;
    }

    /** {@code x : A ⊎ x : B ∼ x : A ∧ B}. */
    private Use copy(Symbol variable, Use earlier, Use later, boolean forbidden) {
        Optional<SurfaceType> meet = forbidden ? Optional.empty() : conditions.order.meet(earlier.type, later.type);
        if (meet.isEmpty() && blamed.add(variable)) {
            String name = "`" + variable.name() + "`";
            if (forbidden) {
                conditions.report(
                        Finding.error(Code.LINEAR_COPIED, later.first.span(), name + " is used twice: here and here")
                                .labelled("used again here")
                                .relatedTo(earlier.first.span(), "first used here"),
                        ONCE);
            } else {
                String first = conditions.show(earlier.type);
                String second = conditions.show(later.type);
                conditions.report(
                        Finding.error(
                                        Code.CONFLICTING_USES,
                                        later.first.span(),
                                        name + " is used as " + first + " and as " + second)
                                .labelled("used as " + second + " here")
                                .relatedTo(earlier.first.span(), "used as " + first + " here"),
                        "a variable gets its type from its uses, so they must agree");
            }
        }
        // A use that demands nothing yet is no party to a later conflict.
        Use first =
                earlier.type.former() == Former.HOLE || earlier.type.former() == Former.UNCONSTRAINED ? later : earlier;
        return new Use(meet.orElse(SurfaceType.HOLE), first.first);
    }

    private boolean isUneven(Map.Entry<Symbol, Use> use, Map<Symbol, Use> other, Term otherBranch) {
        if (other.containsKey(use.getKey())) {
            return false;
        }
        if (blamed.add(use.getKey())) {
            String name = "`" + use.getKey().name() + "`";
            conditions.report(
                    Finding.error(
                                    Code.LINEAR_BRANCHES,
                                    otherBranch.span(),
                                    name + " is used in one branch, but not in the other")
                            .labelled("this branch does not use " + name)
                            .relatedTo(use.getValue().first.span(), "the other branch uses it here"),
                    ONCE + ", whichever branch runs");
        }
        return true;
    }
}
