package org.chiral.semantics.internal.generate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.chiral.semantics.internal.generate.RandomTypes.Var;
import org.chiral.surface.DataType;
import org.chiral.surface.Former;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.internal.Form;

/** Writes the patterns of a {@code case} that covers its type. */
final class RandomPatterns {
    private static final int ROWS = 5;

    /** Patterns that stand side by side, each an atom, and the variables that they bind. */
    record Written(List<String> atoms, List<Var> variables) {
        String text() {
            return String.join(" ", atoms);
        }

        /** After {@code \} and {@code let}, a constructor by itself, or with its type, would be a variable. */
        String closed() {
            return text().startsWith("K") ? "(" + text() + ")" : text();
        }
    }

    private final Random random;
    private final RandomTypes types;

    RandomPatterns(Random random, RandomTypes types) {
        this.random = random;
        this.types = types;
    }

    /** Some rows that overlap, so that their order matters, and then some that leave no value out. */
    List<Written> rows(SurfaceType type) {
        List<Written> rows = new ArrayList<>();
        for (int i = random.nextInt(4) - 1; i > 0; i--) {
            List<Written> others = split(type, 2);
            if (others.size() > 2) {
                rows.add(others.get(random.nextInt(others.size() - 1)));
            }
        }
        rows.addAll(split(type, random.nextInt(3)));
        return rows;
    }

    /** One pattern that every value matches. */
    Written irrefutable(SurfaceType type) {
        List<Written> rows = types.hasPatterns() && type.former() != Former.ATOM ? split(type, 1) : List.of();
        Var whole = types.fresh(type);
        return rows.size() == 1 && !rows.get(0).text().contains(":")
                ? rows.get(0)
                : new Written(List.of(whole.name()), List.of(whole));
    }

    private List<Written> cover(SurfaceType type, int depth) {
        return depth <= 0 || random.nextInt(3) == 0 ? List.of(variable(type)) : split(type, depth - 1);
    }

    private List<Written> split(SurfaceType type, int depth) {
        List<List<Written>> cases = new ArrayList<>();
        DataType declared = type.declaration();
        if (type.former() == Former.INT && types.has(Form.SPLIT)) {
            for (int number :
                    random.ints(1 + random.nextInt(3), -1, 5).distinct().toArray()) {
                cases.add(formed(List.of(), 0, none -> number < 0 ? "(" + number + ")" : String.valueOf(number)));
            }
            cases.add(List.of(variable(type)));
        } else if (type.former() == Former.UNIT) {
            cases.add(formed(List.of(), 0, none -> "()"));
        } else if (type.former() == Former.PRODUCT) {
            boolean triple = type.part(1).former() == Former.PRODUCT && random.nextBoolean();
            cases.add(formed(
                    triple
                            ? List.of(
                                    type.part(0),
                                    type.part(1).part(0),
                                    type.part(1).part(1))
                            : type.parts(),
                    depth + 1,
                    parts -> "(" + String.join(", ", parts) + ")"));
        } else if (type.former() == Former.SUM) {
            cases.add(side(type, 0, depth));
            cases.add(side(type, 1, depth));
            Collections.shuffle(cases, random);
        } else if (declared != null && !declared.isCodata()) {
            for (DataType.Member member : declared.members()) {
                cases.add(formed(
                        RandomTypes.fields(member, type),
                        depth,
                        parts -> parts.isEmpty()
                                ? member.toString()
                                : "(" + member + " " + String.join(" ", parts) + ")"));
            }
            Collections.shuffle(cases, random);
        } else {
            return List.of(variable(type));
        }
        List<Written> rows = cases.stream()
                .flatMap(List::stream)
                .map(row -> annotated(row, type))
                .toList();
        int kept = Math.min(ROWS - 1, 1 + random.nextInt(2 * rows.size()));
        return kept >= rows.size()
                ? rows
                : Stream.concat(rows.stream().limit(kept), Stream.of(variable(type)))
                        .toList();
    }

    private List<Written> side(SurfaceType sum, int side, int depth) {
        return sum == SurfaceType.BOOL && random.nextInt(5) > 0
                ? formed(List.of(), 0, none -> String.valueOf(side == 0))
                : formed(List.of(sum.part(side)), depth, parts -> (side == 0 ? "(inl " : "(inr ") + parts.get(0) + ")");
    }

    /** One form, over each of the ways that together cover its parts. */
    private List<Written> formed(List<SurfaceType> parts, int depth, Function<List<String>, String> form) {
        List<Written> rows = List.of(new Written(List.of(), List.of()));
        for (SurfaceType part : parts) {
            int room = rows.size() < ROWS ? depth : 0;
            List<Written> longer = new ArrayList<>();
            for (Written left : rows) {
                for (Written next : cover(part, room)) {
                    longer.add(new Written(joined(left.atoms, next.atoms), joined(left.variables, next.variables)));
                }
            }
            rows = longer;
        }
        return rows.stream()
                .map(row -> new Written(List.of(form.apply(row.atoms)), row.variables))
                .toList();
    }

    private Written variable(SurfaceType type) {
        Var x = types.fresh(type);
        return annotated(
                !types.isLinear() && random.nextInt(4) == 0
                        ? new Written(List.of("_"), List.of())
                        : new Written(List.of(x.name()), List.of(x)),
                type);
    }

    private Written annotated(Written pattern, SurfaceType type) {
        return random.nextInt(12) > 0
                ? pattern
                : new Written(List.of("(" + pattern.closed() + " : " + types.text(type) + ")"), pattern.variables);
    }

    static <T> List<T> joined(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
