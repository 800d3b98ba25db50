package org.chiral.report.internal.rules;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import org.chiral.internal.rules.RuleType;
import org.chiral.internal.types.Substitutions;
import org.chiral.surface.Former;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.Symbol;
import org.jspecify.annotations.Nullable;

/** What the metavariables of a rule stand for at one step. It only shows types: the core has decided whether they fit. */
final class RuleInstance {
    private final Map<RuleType, SurfaceType> types = new HashMap<>();
    private final BinaryOperator<SurfaceType> merge;
    private final UnaryOperator<SurfaceType> payload;
    private @Nullable Symbol variable;

    /** The variable is the one that the step binds, if it binds one. */
    RuleInstance(BinaryOperator<SurfaceType> merge, UnaryOperator<SurfaceType> payload, @Nullable Symbol variable) {
        this.merge = merge;
        this.payload = payload;
        this.variable = variable;
    }

    /** The first type that falls on a metavariable holds. Nothing falls on the parts of a type of another shape. */
    void match(RuleType pattern, SurfaceType type) {
        if (pattern instanceof RuleType.Metavariable) {
            types.putIfAbsent(pattern, type);
        } else if (pattern instanceof RuleType.Shape shape && shape.former() == type.former()) {
            if (type.former() == Former.FORALL) {
                variable = variable == null ? type.symbol() : variable;
                match(shape.parts().get(0), new Substitutions().instantiate(type, SurfaceType.atom(variable)));
            } else if (type.former() == Former.DECLARED) {
                match(shape.parts().get(0), type);
            } else {
                for (int i = 0; i < shape.parts().size(); i++) {
                    match(shape.parts().get(i), type.part(i));
                }
            }
        }
    }

    /** The variable of the rule's {@code forall}, where only its body is supplied. */
    void quantify(Symbol own) {
        variable = variable == null ? own : variable;
    }

    Optional<Symbol> variable() {
        return Optional.ofNullable(variable);
    }

    /** Absent if nothing has fallen on one of its metavariables. */
    Optional<SurfaceType> of(RuleType type) {
        List<SurfaceType> parts = new ArrayList<>();
        type.parts().forEach(part -> of(part).ifPresent(parts::add));
        if (type instanceof RuleType.Metavariable || parts.size() < type.parts().size()) {
            return Optional.ofNullable(types.get(type));
        }
        if (type instanceof RuleType.MergeAll) {
            return Optional.empty();
        }
        if (type instanceof RuleType.Payload) {
            return Optional.of(payload.apply(parts.get(0)));
        }
        if (type instanceof RuleType.Shape shape && shape.former() == Former.DECLARED) {
            return Optional.of(parts.get(0));
        }
        if (type instanceof RuleType.Merge) {
            return Optional.of(merge.apply(parts.get(0), parts.get(1)));
        }
        if (type instanceof RuleType.Shape shape && shape.former() != Former.FORALL) {
            return Optional.of(SurfaceType.of(shape.former(), parts.toArray(SurfaceType[]::new)));
        }
        return variable()
                .map(bound -> SurfaceType.forall(bound, parts.get(0)))
                .map(forall -> parts.size() == 1 ? forall : new Substitutions().instantiate(forall, parts.get(1)));
    }
}
