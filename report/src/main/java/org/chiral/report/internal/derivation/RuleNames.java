package org.chiral.report.internal.derivation;

import org.chiral.core.Command;
import org.chiral.core.Derivation;
import org.chiral.core.Expression;
import org.chiral.core.Node;
import org.chiral.core.Pattern;
import org.chiral.core.Polarity;

/** The paper's name for the rule that concludes a node. */
final class RuleNames {
    private RuleNames() {}

    static String of(Derivation step) {
        Node node = step.subject();
        if (node instanceof Command.Primitive) {
            return "primitive";
        }
        Polarity polarity = polarity(step);
        if (node instanceof Command) {
            return polarity.of("cut⁺", "cut⁻");
        }
        return node instanceof Expression expression
                ? ofExpression(expression, polarity)
                : ofPattern((Pattern) node, polarity);
    }

    /** That of the type; for a cut, that of its pattern's type. */
    static Polarity polarity(Derivation step) {
        return step.type().or(() -> step.premises().get(0).type()).orElseThrow().polarity();
    }

    private static String ofExpression(Expression node, Polarity ofType) {
        if (node instanceof Expression.Mu mu) {
            return mu.polarity().of("μ⁺", "μ̃⁻");
        } else if (node instanceof Expression.Unit unit) {
            return unit.polarity().of("I-intro", "⊥-cointro");
        } else if (node instanceof Expression.Pair pair) {
            return pair.polarity().of("⊗-intro", "⅋-cointro");
        } else if (node instanceof Expression.Injection injection) {
            return injection.polarity().of("+-intro-", "×-cointro-")
                    + injection.side().of("L", "R");
        } else if (node instanceof Expression.Tagged tagged) {
            return tagged.polarity().of("data-intro", "codata-cointro");
        } else if (node instanceof Expression.Negation negation) {
            return negation.polarity().of("∼-intro", "¬-cointro");
        } else if (node instanceof Expression.Shift shift) {
            return shift.polarity().of("↓-intro", "↑-cointro");
        } else if (node instanceof Expression.Adjoint adjoint) {
            return adjoint.polarity().of("⇓-match", "⇑-comatch");
        } else if (node instanceof Expression.Witness witness) {
            return witness.polarity().of("∃-intro", "∀-cointro");
        }
        return node instanceof Expression.Literal ? "literal" : ofType.of("var⁺", "covar⁻");
    }

    private static String ofPattern(Pattern node, Polarity ofType) {
        if (node instanceof Pattern.Mu mu) {
            return mu.polarity().of("μ̃⁺", "μ⁻");
        } else if (node instanceof Pattern.Unit) {
            return ofType.of("I-match", "⊥-comatch");
        } else if (node instanceof Pattern.Pair) {
            return ofType.of("⊗-match", "⅋-comatch");
        } else if (node instanceof Pattern.Empty) {
            return ofType.of("0-match", "0-comatch");
        } else if (node instanceof Pattern.Branches) {
            return ofType.of("+-match", "×-comatch");
        } else if (node instanceof Pattern.Cases) {
            return ofType.of("data-match", "codata-comatch");
        } else if (node instanceof Pattern.Negation) {
            return ofType.of("∼-match", "¬-comatch");
        } else if (node instanceof Pattern.Shift) {
            return ofType.of("↓-match", "↑-comatch");
        } else if (node instanceof Pattern.Adjoint) {
            return ofType.of("⇓-intro", "⇑-cointro");
        } else if (node instanceof Pattern.Quantifier) {
            return ofType.of("∃-match", "∀-comatch");
        }
        return node instanceof Pattern.Fix ? "fix" : ofType.of("covar⁺", "var⁻");
    }
}
