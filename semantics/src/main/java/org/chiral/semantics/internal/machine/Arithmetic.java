package org.chiral.semantics.internal.machine;

import java.math.BigInteger;
import org.chiral.core.Operator;
import org.chiral.core.Polarity;
import org.chiral.core.Side;

/** What each operator gives. */
final class Arithmetic {
    private static final int INTEGER_BITS = 1_000_000;

    private Arithmetic() {}

    /** No operation on two {@code int}s overflows a {@code long}. */
    static Value apply(Operator operator, Value.Int first, Value.Int last) {
        boolean small = first.large() == null && last.large() == null;
        long m = first.small();
        long n = last.small();
        return switch (operator) {
            case ADD -> small ? Value.Int.of(m + n) : limited(first.value().add(last.value()));
            case SUBTRACT -> small ? Value.Int.of(m - n) : limited(first.value().subtract(last.value()));
            case MULTIPLY -> small ? Value.Int.of(m * n) : limited(first.value().multiply(last.value()));
            case EQUAL -> truth(small ? m == n : first.value().equals(last.value()));
            case LESS -> truth(small ? m < n : first.value().compareTo(last.value()) < 0);
            case PRINT -> last;
        };
    }

    private static Value limited(BigInteger value) {
        if (value.bitLength() > INTEGER_BITS) {
            throw new Stopped(false);
        }
        return Value.Int.of(value);
    }

    private static Value truth(boolean holds) {
        return new Value.Injection(
                Polarity.POSITIVE, holds ? Side.LEFT : Side.RIGHT, new Value.Unit(Polarity.POSITIVE));
    }
}
