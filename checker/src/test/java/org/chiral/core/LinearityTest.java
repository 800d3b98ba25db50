package org.chiral.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.chiral.core.Origin.NONE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiral.core.internal.DeepStack;
import org.junit.jupiter.api.Test;

/** The checker's scoping, against a search over every cover, on every small term. */
class LinearityTest {
    private static final Polarity PLUS = Polarity.POSITIVE;
    private static final Type ANY = Type.hole(PLUS);
    private static final Name X = Name.written("x", NONE);
    private static final Name Y = Name.written("y", NONE);
    private static final Name Z = Name.written("z", NONE);
    private static final Name K = Name.written("k", NONE);
    private static final int SIZE = 7;

    /** A term, and whether some choice of covers scopes it in exactly the given linear names. */
    private record Scoped<T>(T term, BiPredicate<Set<Name>, Scoping> fits) {}

    private final Map<Integer, List<Scoped<Expression>>> expressions = new HashMap<>();
    private final Map<Integer, List<Scoped<Pattern>>> patterns = new HashMap<>();

    @Test
    void theCheckerAcceptsExactlyTheTermsThatHaveCovers() {
        // On one deep stack, so that each check does not start its own.
        assertThat(DeepStack.call(this::rarerVerdict)).isGreaterThan(1_000);
    }

    private int rarerVerdict() {
        List<Declaration> context = List.of(
                new Declaration.Synthesised(X, PLUS),
                new Declaration.Synthesised(Z, PLUS),
                new Declaration.Checked(K, ANY));
        int[] verdicts = new int[2];
        for (int size = 1; size <= SIZE; size++) {
            for (Scoped<Pattern> pattern : patterns(size)) {
                for (Scoping scoping : scopings()) {
                    boolean expected = pattern.fits.test(linear(Set.of(X, Z, K), scoping), scoping);
                    boolean found = Checker.check(new Judgement.Synth(context, pattern.term), scoping).errors().stream()
                            .allMatch(LinearityTest::isOfTyping);
                    if (found != expected) {
                        throw new AssertionError(scoping + " " + pattern.term);
                    }
                    verdicts[found ? 1 : 0]++;
                }
            }
        }
        return Math.min(verdicts[0], verdicts[1]);
    }

    private static List<Scoping> scopings() {
        return Stream.of(Scoping.LINEAR, Scoping.LNL)
                .flatMap(scoping -> Stream.of(scoping, scoping.withSplitBranches()))
                .flatMap(scoping -> Stream.of(scoping, scoping.withStrictPromotion()))
                .toList();
    }

    private static boolean isOfTyping(TypeError error) {
        return !(error instanceof TypeError.Copied
                || error instanceof TypeError.Dropped
                || error instanceof TypeError.UnevenBranches
                || error instanceof TypeError.Promoted);
    }

    private static Set<Name> linear(Set<Name> names, Scoping scoping) {
        return names.stream()
                .filter(name -> name != K || scoping.isLinearInX(PLUS))
                .collect(Collectors.toSet());
    }

    private List<Scoped<Expression>> expressions(int size) {
        if (!expressions.containsKey(size)) {
            List<Scoped<Expression>> all = new ArrayList<>();
            if (size == 1) {
                all.add(new Scoped<>(new Expression.Unit(NONE, PLUS), (names, scoping) -> names.isEmpty()));
                for (Name name : List.of(X, Z)) {
                    all.add(new Scoped<>(
                            new Expression.Variable(NONE, name), (names, scoping) -> names.equals(Set.of(name))));
                }
            } else {
                patterns(size - 1)
                        .forEach(body -> all.add(new Scoped<>(new Expression.Shift(NONE, PLUS, body.term), body.fits)));
                for (int left = 1; left < size - 1; left++) {
                    for (Scoped<Expression> first : expressions(left)) {
                        for (Scoped<Expression> second : expressions(size - 1 - left)) {
                            all.add(new Scoped<>(
                                    new Expression.Pair(NONE, PLUS, first.term, second.term),
                                    (names, scoping) -> covered(names, Set.of(), first.fits, second.fits, scoping)));
                        }
                    }
                }
            }
            expressions.put(size, all);
        }
        return expressions.get(size);
    }

    private List<Scoped<Pattern>> patterns(int size) {
        if (patterns.containsKey(size)) {
            return patterns.get(size);
        }
        List<Scoped<Pattern>> all = new ArrayList<>();
        if (size == 1) {
            all.add(new Scoped<>(new Pattern.Empty(NONE, PLUS), (names, scoping) -> true));
            all.add(new Scoped<>(
                    new Pattern.Variable(NONE, K), (names, scoping) -> names.equals(linear(Set.of(K), scoping))));
        } else {
            for (Scoped<Expression> body : expressions(size - 1)) {
                all.add(new Scoped<>(
                        new Pattern.Adjoint(NONE, Polarity.NEGATIVE, body.term, ANY),
                        (names, scoping) ->
                                (names.isEmpty() || !scoping.strictPromotion()) && body.fits.test(names, scoping)));
            }
            commands(size - 1)
                    .forEach(body -> all.add(new Scoped<>(new Pattern.Unit(NONE, PLUS, body.term), body.fits)));
            for (int left = 2; left < size - 2; left++) {
                for (Scoped<Command> first : commands(left)) {
                    commands(size - 1 - left).forEach(second -> all.add(branches(first, second)));
                }
            }
        }
        patterns.put(size, all);
        return all;
    }

    private List<Scoped<Command>> commands(int size) {
        List<Scoped<Command>> all = new ArrayList<>();
        for (int left = 1; left < size; left++) {
            for (Scoped<Expression> expression : expressions(left)) {
                for (Scoped<Pattern> pattern : patterns(size - left)) {
                    all.add(new Scoped<>(
                            new Command.Cut(NONE, expression.term, pattern.term),
                            (names, scoping) -> covered(names, Set.of(), expression.fits, pattern.fits, scoping)));
                }
            }
        }
        return all;
    }

    /** Each branch uses its own binder at once, so what matters is the names from outside. */
    private static Scoped<Pattern> branches(Scoped<Command> left, Scoped<Command> right) {
        return new Scoped<>(
                new Pattern.Branches(NONE, PLUS, Y, usingY(left.term), Y, usingY(right.term)), (names, scoping) -> {
                    Set<Name> shared = names.stream()
                            .filter(name -> name != K || !scoping.splitBranches())
                            .collect(Collectors.toSet());
                    return covered(names, shared, left.fits, right.fits, scoping);
                });
    }

    private static Command usingY(Command rest) {
        return new Command.Cut(NONE, new Expression.Variable(NONE, Y), new Pattern.Unit(NONE, PLUS, rest));
    }

    /** Tries every way to send the names that are not shared to the left or to the right. */
    private static boolean covered(
            Set<Name> names,
            Set<Name> shared,
            BiPredicate<Set<Name>, Scoping> left,
            BiPredicate<Set<Name>, Scoping> right,
            Scoping scoping) {
        List<Name> divided =
                names.stream().filter(name -> !shared.contains(name)).toList();
        return IntStream.range(0, 1 << divided.size()).anyMatch(cover -> {
            List<Set<Name>> sides = List.of(new HashSet<>(shared), new HashSet<>(shared));
            for (int i = 0; i < divided.size(); i++) {
                sides.get(cover >> i & 1).add(divided.get(i));
            }
            return left.test(sides.get(0), scoping) && right.test(sides.get(1), scoping);
        });
    }
}
