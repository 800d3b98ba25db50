package org.chiral.report.internal.derivation;

import org.chiral.core.Derivation;
import org.chiral.core.Polarity;
import org.chiral.core.internal.CoreParts;

/** The paper's name for the rule that concludes a node. */
final class RuleNames {
    private RuleNames() {}

    static String of(Derivation step) {
        CoreParts node = CoreParts.of(step.subject());
        Polarity own = node.polarity();
        return switch (node.form()) {
            case CUT -> polarity(step).of("cut⁺", "cut⁻");
            case PRIMITIVE -> "primitive";
            case LITERAL -> "literal";
            case EXPRESSION_NAME -> polarity(step).of("var⁺", "covar⁻");
            case PATTERN_NAME -> polarity(step).of("covar⁺", "var⁻");
            case EXPRESSION_MU -> own.of("μ⁺", "μ̃⁻");
            case PATTERN_MU -> own.of("μ̃⁺", "μ⁻");
            case UNIT -> own.of("I-intro", "⊥-cointro");
            case PAIR -> own.of("⊗-intro", "⅋-cointro");
            case LEFT -> own.of("+-intro-L", "×-cointro-L");
            case RIGHT -> own.of("+-intro-R", "×-cointro-R");
            case TAGGED -> own.of("data-intro", "codata-cointro");
            case NEGATION -> own.of("∼-intro", "¬-cointro");
            case SHIFT -> own.of("↓-intro", "↑-cointro");
            case ADJOINT -> polarity(step).of("⇓-intro", "⇑-cointro");
            case WITNESS -> own.of("∃-intro", "∀-cointro");
            case MATCH_UNIT -> polarity(step).of("I-match", "⊥-comatch");
            case MATCH_PAIR -> polarity(step).of("⊗-match", "⅋-comatch");
            case MATCH_EMPTY -> polarity(step).of("0-match", "0-comatch");
            case MATCH_SUM -> polarity(step).of("+-match", "×-comatch");
            case MATCH_TAGS -> polarity(step).of("data-match", "codata-comatch");
            case MATCH_NEGATION -> polarity(step).of("∼-match", "¬-comatch");
            case MATCH_SHIFT -> polarity(step).of("↓-match", "↑-comatch");
            case MATCH_ADJOINT -> own.of("⇓-match", "⇑-comatch");
            case MATCH_QUANTIFIER -> polarity(step).of("∃-match", "∀-comatch");
            case FIX -> "fix";
        };
    }

    /** That of the type; for a cut, that of its pattern's type. */
    static Polarity polarity(Derivation step) {
        return step.type().or(() -> step.premises().get(0).type()).orElseThrow().polarity();
    }
}
