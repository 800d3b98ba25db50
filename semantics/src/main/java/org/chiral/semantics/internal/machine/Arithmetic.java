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
            case DIVIDE -> small ? Value.Int.of(n == 0 ? 0 : Math.floorDiv(m, n)) : Value.Int.of(quotient(first, last));
            case REMAINDER ->
                small
                        ? Value.Int.of(n == 0 ? m : Math.floorMod(m, n))
                        : Value.Int.of(
                                first.value().subtract(quotient(first, last).multiply(last.value())));
            case EQUAL -> truth(compare(first, last) == 0);
            case NOT_EQUAL -> truth(compare(first, last) != 0);
            case LESS -> truth(compare(first, last) < 0);
            case LESS_OR_EQUAL -> truth(compare(first, last) <= 0);
            case GREATER -> truth(compare(first, last) > 0);
            case GREATER_OR_EQUAL -> truth(compare(first, last) >= 0);
            case SPLIT ->
                compare(first, last) == 0 ? truth(true) : new Value.Injection(Polarity.POSITIVE, Side.RIGHT, first);
            case PRINT -> last;
        };
    }

    private static int compare(Value.Int first, Value.Int last) {
        return first.large() == null && last.large() == null
                ? Integer.compare(first.small(), last.small())
                : first.value().compareTo(last.value());
    }

    /** Rounded down, and 0 if the divisor is. */
    private static BigInteger quotient(Value.Int first, Value.Int last) {
        BigInteger divisor = last.value();
        if (divisor.signum() == 0) {
            return BigInteger.ZERO;
        }
        BigInteger[] towardsZero = first.value().divideAndRemainder(divisor);
        return towardsZero[1].signum() == -divisor.signum() ? towardsZero[0].subtract(BigInteger.ONE) : towardsZero[0];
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
