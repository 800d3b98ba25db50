package org.chiral.benchmark.internal;

import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The programs that are measured. Each is a function of its size, so that every run measures the same text. */
final class MeasuredPrograms {
    private MeasuredPrograms() {}

    /** One-line definitions with signatures, each calling an earlier one. */
    static String definitions(int count) {
        return calls(count, "def f%d : Int -> Int -> Int = \\x y. %s\n");
    }

    static String definitionsInOcaml(int count) {
        return calls(count, "let f%d : int -> int -> int = fun x y -> %s\n");
    }

    private static String calls(int count, String line) {
        return line.formatted(0, "x + y")
                + each(
                        count - 1,
                        "",
                        i -> line.formatted(
                                i, "let z = f" + i * 7919L % 100_003 % i + " (x + 1) y in if z < y then z else x * z"));
    }

    /** {@code let x2 = (x1, x1)} and so on: the last variable's type has 2^depth leaves. */
    static String doublings(int depth, String signature, String body) {
        return "def big" + signature + " =\n  let x0 = 1 in\n"
                + each(depth, "", i -> "  let x" + i + " = (x" + (i - 1) + ", x" + (i - 1) + ") in\n")
                + "  " + body + "\n";
    }

    /** The sum of the terms numbered from one bound to the other, as a balanced tree. */
    static String sum(int from, int to, IntFunction<String> term) {
        int middle = (from + to) / 2;
        return from == to ? term.apply(from) : "(" + sum(from, middle, term) + " + " + sum(middle + 1, to, term) + ")";
    }

    /** The parts numbered from 1. */
    static String each(int count, String between, IntFunction<String> part) {
        return IntStream.rangeClosed(1, count).mapToObj(part).collect(Collectors.joining(between));
    }
}
