package org.chiral.semantics.internal.rules;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.chiral.core.Polarity;
import org.chiral.embedding.internal.DeclaredEquation;
import org.chiral.internal.rules.DerivedRules;
import org.chiral.internal.rules.PartPosition;
import org.chiral.internal.sites.PayloadStyle;
import org.chiral.internal.types.Substitutions;
import org.chiral.surface.DataType;
import org.chiral.surface.Former;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.Symbol;

/** {@code ≤} and its bounds, on surface types, as the legend of the rules describes them. A hole fits every type. */
record TypeOrdering(DerivedRules rules, PayloadStyle style) {
    boolean isPositive() {
        return rules.polarity() == Polarity.POSITIVE;
    }

    boolean below(SurfaceType lower, SurfaceType upper) {
        if (lower.former() == Former.HOLE
                || upper.former() == Former.HOLE
                || (isPositive() ? upper : lower).former() == Former.UNCONSTRAINED) {
            return true;
        }
        boolean holds = sameHead(lower, upper);
        for (int i = 0; holds && i < lower.parts().size(); i++) {
            SurfaceType other = partBeside(upper, lower, i);
            PartPosition position = position(lower, i);
            holds = (!position.kept() || below(lower.part(i), other))
                    && (!position.flipped() || below(other, lower.part(i)));
        }
        return holds;
    }

    Optional<SurfaceType> merge(SurfaceType one, SurfaceType other, boolean isMeet) {
        if (one.former() == Former.HOLE || other.former() == Former.HOLE) {
            return Optional.of(other.former() == Former.HOLE ? one : other);
        }
        if (one.former() == Former.UNCONSTRAINED || other.former() == Former.UNCONSTRAINED) {
            return Optional.of((one.former() == Former.UNCONSTRAINED) == (isMeet == isPositive()) ? other : one);
        }
        List<SurfaceType> parts = new ArrayList<>();
        for (int i = 0; sameHead(one, other) && i < one.parts().size(); i++) {
            PartPosition position = position(one, i);
            SurfaceType left = one.part(i);
            SurfaceType right = partBeside(other, one, i);
            if (!position.kept() || !position.flipped()) {
                merge(left, right, isMeet != position.flipped()).ifPresent(parts::add);
            } else if (below(left, right) && below(right, left)) {
                merge(left, right, isMeet).ifPresent(parts::add);
            }
        }
        return sameHead(one, other) && parts.size() == one.parts().size()
                ? Optional.of(one.with(parts))
                : Optional.empty();
    }

    static boolean sameHead(SurfaceType one, SurfaceType other) {
        return one.former() == other.former()
                && one.declaration() == other.declaration()
                && (one.former() != Former.ATOM || one.symbol() == other.symbol());
    }

    /** A part of a type, over the bound variable of the other. */
    private static SurfaceType partBeside(SurfaceType type, SurfaceType other, int index) {
        return type.former() == Former.FORALL
                ? new Substitutions().instantiate(type, SurfaceType.atom(other.symbol()))
                : type.part(index);
    }

    PartPosition position(SurfaceType type, int index) {
        DataType declaration = type.declaration();
        if (declaration == null) {
            return rules.positions().get(type.former()).get(index);
        }
        return isPlain(declaration) ? declaring(declaration).whole() : new PartPosition(true, true, false);
    }

    private DerivedRules.Declaring declaring(DataType type) {
        return rules.declared().get(DeclaredEquation.polarity(type.isCodata()));
    }

    boolean isPlain(DataType type) {
        return isPlain(type, new HashSet<>());
    }

    private boolean isPlain(DataType type, Set<DataType> assumed) {
        return !assumed.add(type)
                || type.members().stream()
                        .map(style::declared)
                        .allMatch(payload -> !mentions(payload, type.parameters())
                                || (declaring(type).payload().plain() && isPlain(payload, type.parameters(), assumed)));
    }

    private boolean isPlain(SurfaceType type, List<Symbol> parameters, Set<DataType> assumed) {
        DataType inner = type.declaration();
        boolean plain = true;
        for (int i = 0; i < type.parts().size(); i++) {
            plain &= !mentions(type.part(i), parameters)
                    || ((inner == null
                                    ? position(type, i).plain()
                                    : declaring(inner).whole().plain() && isPlain(inner, assumed))
                            && isPlain(type.part(i), parameters, assumed));
        }
        return plain;
    }

    static boolean mentions(SurfaceType type, List<Symbol> variables) {
        if (type.former() == Former.ATOM || (type.former() == Former.FORALL && variables.contains(type.symbol()))) {
            return type.former() == Former.ATOM && variables.contains(type.symbol());
        }
        return type.parts().stream().anyMatch(part -> mentions(part, variables));
    }
}
