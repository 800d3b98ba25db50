package org.chiral.internal.rules;

import org.chiral.core.Quantified;
import org.chiral.core.Type;

/**
 * Where a part stands in the translation of a type. The order flips under each shift, so a part that stands both ways is
 * invariant.
 *
 * @param kept it stands somewhere under an even number of shifts
 * @param flipped it stands somewhere under an odd number
 * @param plain it stands under no shift or quantifier, so matching can find it
 */
public record PartPosition(boolean kept, boolean flipped, boolean plain) {
    static PartPosition of(Type type, Type part) {
        PartPosition all = new PartPosition(type == part, false, true);
        boolean shift = type.connective().isShift();
        for (Type inner : type.parts()) {
            PartPosition below = of(inner, part);
            boolean hidden = (shift || type instanceof Quantified) && (below.kept || below.flipped);
            all = new PartPosition(
                    all.kept || (shift ? below.flipped : below.kept),
                    all.flipped || (shift ? below.kept : below.flipped),
                    all.plain && below.plain && !hidden);
        }
        return all;
    }
}
