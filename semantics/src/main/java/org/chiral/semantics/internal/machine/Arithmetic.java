package org.chiral.semantics.internal.machine;

import java.math.BigInteger;
import org.chiral.core.Operator;
import org.chiral.core.Polarity;
import org.chiral.core.Side;

/** What each operator gives. */
public final class Arithmetic {
    private static final int INTEGER_BITS = 1_000_000;

    private Arithmetic() {}

    static Value apply(Operator operator, Value.Int first, Value.Int last) {
        if (operator.isTest()) {
            return truth(holds(operator, first, last));
        }
        if (operator == Operator.SPLIT) {
            return compare(first, last) == 0 ? truth(true) : new Value.Injection(Polarity.POSITIVE, Side.RIGHT, first);
        }
        return number(operator, first, last);
    }

    /** @throws Stopped if the result is past the limit */
    public static Value.Int number(Operator operator, Value.Int first, Value.Int last) {
        boolean small = areSmall(first, last);
        long m = first.small();
        long n = last.small();
        return switch (operator) {
            case ADD -> small ? Value.Int.of(m + n) : limited(first.value().add(last.value()));
            case SUBTRACT -> small ? Value.Int.of(m - n) : limited(first.value().subtract(last.value()));
            case MULTIPLY -> small ? product(m, n) : limited(first.value().multiply(last.value()));
            case DIVIDE -> small ? quotient(m, n) : Value.Int.of(quotient(first, last));
            case REMAINDER ->
                small
                        ? remainder(m, n)
                        : Value.Int.of(
                                first.value().subtract(quotient(first, last).multiply(last.value())));
            case PRINT -> last;
            default -> throw new IllegalArgumentException(operator + " gives no number");
        };
    }

    public static boolean holds(Operator test, Value.Int first, Value.Int last) {
        int order = compare(first, last);
        return switch (test) {
            case EQUAL -> order == 0;
            case NOT_EQUAL -> order != 0;
            case LESS -> order < 0;
            case LESS_OR_EQUAL -> order <= 0;
            case GREATER -> order > 0;
            case GREATER_OR_EQUAL -> order >= 0;
            default -> throw new IllegalArgumentException(test + " is no test");
        };
    }

    public static boolean areSmall(Value.Int first, Value.Int last) {
        return first.large() == null && last.large() == null;
    }

    public static int compare(Value.Int first, Value.Int last) {
        return areSmall(first, last)
                ? Long.compare(first.small(), last.small())
                : first.value().compareTo(last.value());
    }

    public static Value.Int product(long m, long n) {
        return Math.abs((double) m * n) < 0x1p62
                ? Value.Int.of(m * n)
                : Value.Int.of(BigInteger.valueOf(m).multiply(BigInteger.valueOf(n)));
    }

    public static Value.Int quotient(long m, long n) {
        return Value.Int.of(n == 0 ? 0 : Math.floorDiv(m, n));
    }

    public static Value.Int remainder(long m, long n) {
        return Value.Int.of(n == 0 ? m : Math.floorMod(m, n));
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

    private static Value.Int limited(BigInteger value) {
        if (value.bitLength() > INTEGER_BITS) {
            throw new Stopped(Stopped.Limit.INTEGER);
        }
        return Value.Int.of(value);
    }

    private static Value truth(boolean holds) {
        return new Value.Injection(
                Polarity.POSITIVE, holds ? Side.LEFT : Side.RIGHT, new Value.Unit(Polarity.POSITIVE));
    }
}
