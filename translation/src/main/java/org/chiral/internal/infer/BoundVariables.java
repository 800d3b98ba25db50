package org.chiral.internal.infer;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** The type variables in scope at a term. A generalised {@code let} learns its own after its function has been visited. */
final class BoundVariables {
    static final BoundVariables NONE = new BoundVariables(null);

    private @Nullable BoundVariables outer;
    private BigInteger bits = BigInteger.ZERO;

    private BoundVariables(@Nullable BoundVariables outer) {
        this.outer = outer;
    }

    BoundVariables inner() {
        return new BoundVariables(this);
    }

    void add(int bit) {
        bits = bits.setBit(bit);
    }

    /** As in {@link org.chiral.internal.types.FreeVariables}. Ask only once every variable has been added. */
    BigInteger all() {
        if (outer != null) {
            bits = bits.signum() == 0 ? outer.all() : bits.or(outer.all());
            outer = null;
        }
        return bits;
    }
}
