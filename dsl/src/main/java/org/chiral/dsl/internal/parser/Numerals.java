package org.chiral.dsl.internal.parser;

import java.math.BigInteger;
import org.chiral.dsl.internal.lexer.Letters;

/** Decimal literals of up to a million bits. */
public final class Numerals {
    public static final int MAX_BITS = 1_000_000;

    /** The digits of 2^1000000. */
    private static final int MAX_DIGITS = 301_030;

    /** Its first digits, which decide most comparisons with it. */
    private static final String MAX_START = "99006562292958982506";

    private Numerals() {}

    /** The value of some digits, which a minus sign may lead. */
    public static BigInteger parse(String digits) {
        return digits.startsWith("-") ? unsigned(digits.substring(1)).negate() : unsigned(digits);
    }

    /** The JDK's conversion is quadratic, so a long number is read in halves. */
    private static BigInteger unsigned(String digits) {
        if (digits.length() <= 2000) {
            return new BigInteger(digits);
        }
        int low = digits.length() / 2;
        int split = digits.length() - low;
        BigInteger high = unsigned(digits.substring(0, split));
        BigInteger scaled = high.signum() == 0 ? high : high.multiply(BigInteger.TEN.pow(low));
        return scaled.add(unsigned(digits.substring(split)));
    }

    static boolean isTooLarge(String text, int start, int end) {
        if (end - start < MAX_DIGITS) {
            return false;
        }
        String digits = Letters.normalise(text.substring(start, end));
        int zeros = 0;
        while (zeros < digits.length() && digits.charAt(zeros) == '0') {
            zeros++;
        }
        int length = digits.length() - zeros;
        if (length != MAX_DIGITS) {
            return length > MAX_DIGITS;
        }
        int order = digits.substring(zeros, zeros + MAX_START.length()).compareTo(MAX_START);
        return order == 0 ? parse(digits).bitLength() > MAX_BITS : order > 0;
    }
}
