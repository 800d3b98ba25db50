package org.chiral.semantics.internal.machine;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.chiral.core.Operator;
import org.chiral.core.Polarity;
import org.chiral.core.Side;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArithmeticTest {
    @ParameterizedTest
    @CsvSource({
        "7, 2, 3, 1",
        "-7, 2, -4, 1",
        "7, -2, -4, -1",
        "-7, -2, 3, -1",
        "-6, 2, -3, 0",
        "7, 0, 0, 7",
        "-2147483648, -1, 2147483648, 0",
        "-70000000001, 2, -35000000001, 1",
        "1, -70000000000, -1, -69999999999",
        "70000000000, -7, -10000000000, 0",
        "-70000000000, 0, 0, -70000000000"
    })
    void divisionRoundsDown(BigInteger dividend, BigInteger divisor, BigInteger quotient, BigInteger remainder) {
        assertThat(apply(Operator.DIVIDE, dividend, divisor)).isEqualTo(Value.Int.of(quotient));
        assertThat(apply(Operator.REMAINDER, dividend, divisor)).isEqualTo(Value.Int.of(remainder));
    }

    @ParameterizedTest
    @CsvSource({
        "EQUAL, RLR",
        "NOT_EQUAL, LRL",
        "LESS, LRR",
        "LESS_OR_EQUAL, LLR",
        "GREATER, RRL",
        "GREATER_OR_EQUAL, RLL"
    })
    void testsAtLessEqualAndGreater(Operator test, String sides) {
        for (long middle : List.of(0L, (long) Integer.MAX_VALUE, 1L << 40)) {
            assertThat(LongStream.of(middle - 1, middle, middle + 1)
                            .mapToObj(n ->
                                    (Value.Injection) Arithmetic.apply(test, Value.Int.of(n), Value.Int.of(middle)))
                            .map(truth -> truth.side().of("L", "R"))
                            .collect(Collectors.joining()))
                    .isEqualTo(sides);
        }
    }

    @Test
    void splitGivesBackAnIntegerThatDiffers() {
        assertThat(apply(Operator.SPLIT, BigInteger.TEN, BigInteger.ONE))
                .isEqualTo(new Value.Injection(Polarity.POSITIVE, Side.RIGHT, Value.Int.of(10)));
        assertThat(apply(Operator.SPLIT, BigInteger.TEN, BigInteger.TEN))
                .isEqualTo(new Value.Injection(Polarity.POSITIVE, Side.LEFT, new Value.Unit(Polarity.POSITIVE)));
    }

    private static Value apply(Operator operator, BigInteger first, BigInteger last) {
        return Arithmetic.apply(operator, Value.Int.of(first), Value.Int.of(last));
    }
}
