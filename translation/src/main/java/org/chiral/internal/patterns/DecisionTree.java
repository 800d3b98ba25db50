package org.chiral.internal.patterns;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.chiral.surface.Binder;
import org.chiral.surface.DataType;
import org.chiral.surface.SurfacePattern;
import org.chiral.surface.Term;
import org.jspecify.annotations.Nullable;

/**
 * The tests that a match makes: rows from the top, each from the left, and no part twice. By name a test has effects, so
 * a row that is bound to fail further right still makes the tests before that.
 */
public final class DecisionTree {
    /** The most nodes that the matches of one item may add to it. */
    public static final int LIMIT = 250_000;

    private static final int MOST_WORK = 20 * LIMIT;
    private static final int MOST_EXAMPLES = 200;

    /** A subtree. */
    public sealed interface Choice {}

    /** A row is taken. */
    public record Taken(Term.Row row, List<Naming> variables) implements Choice {}

    /** No row covers the value. */
    public record Uncovered() implements Choice {}

    /**
     * A part is tested.
     *
     * @param pattern the one that asks for the test
     * @param otherwise for an integer that has no branch
     */
    public record Test(
            MatchedPart part,
            SurfacePattern pattern,
            Map<BigInteger, Choice> branches,
            @Nullable Choice otherwise) implements Choice {}

    /** A variable of a row, and what it names. */
    public record Naming(Binder binder, MatchedPart part) {}

    /** Two patterns for one part, which no one value can meet. */
    record Clash(SurfacePattern earlier, SurfacePattern later) {}

    private record Demand(MatchedPart part, SurfacePattern pattern, BigInteger head) {}

    private static final class LaidRow {
        final Taken leaf;
        final List<Demand> demands = new ArrayList<>();
        final Map<MatchedPart, BigInteger> literals = new HashMap<>(2);
        int copies;

        LaidRow(Term.Row row) {
            leaf = new Taken(row, new ArrayList<>());
        }
    }

    /** A row whose demands are met up to an index. */
    private record Candidate(LaidRow row, int next) {}

    private final MatchedPart root = new MatchedPart(null);
    private final Map<Term.Row, LaidRow> rows = new IdentityHashMap<>();
    private final Map<MatchedPart, Optional<BigInteger>> decided = new HashMap<>();
    private final Set<String> uncovered = new LinkedHashSet<>();
    private @Nullable String example;
    private @Nullable Clash clash;
    private final Choice top;
    private int nodes;
    private int work;

    /** Each constructor has been looked up, and has a pattern for each field. */
    public DecisionTree(Term.Match match) {
        this(match.rows());
    }

    private DecisionTree(List<Term.Row> written) {
        List<Candidate> all = new ArrayList<>();
        for (Term.Row row : written) {
            LaidRow laid = new LaidRow(row);
            lay(row.pattern(), root, laid);
            rows.put(row, laid);
            all.add(new Candidate(laid, 0));
        }
        top = clash == null ? choose(all) : new Uncovered();
    }

    /**
     * The tree of a match, and then as many as it takes for each row to be in one: in those, the rows that were not reached
     * come first. They are there to be checked, and never run. The list stops short at the limit.
     */
    public static List<DecisionTree> reachingEveryRow(Term.Match match) {
        DecisionTree last = new DecisionTree(match);
        List<DecisionTree> trees = new ArrayList<>(List.of(last));
        List<Term.Row> live = match.rows().stream()
                .filter(row -> trees.get(0).copies(row) > 0)
                .toList();
        List<Term.Row> dead = new ArrayList<>(match.rows());
        for (long work = 0; last.clash == null; trees.add(last)) {
            DecisionTree latest = last;
            dead.removeIf(row -> latest.copies(row) > 0);
            work += last.work;
            if (dead.isEmpty() || last.nodes() > LIMIT) {
                break;
            } else if (work > MOST_WORK) {
                last.work = Integer.MAX_VALUE;
                break;
            }
            last = new DecisionTree(Stream.concat(dead.stream(), live.stream()).toList());
        }
        return trees;
    }

    public MatchedPart root() {
        return root;
    }

    public Choice top() {
        return top;
    }

    /** Patterns that would cover what the rows do not; only the first ones, if there are hundreds. */
    public List<String> uncovered() {
        return List.copyOf(uncovered);
    }

    /** A value that no row covers, with {@code _} for the parts that do not matter. */
    @Nullable
    String example() {
        return example;
    }

    @Nullable
    Clash clash() {
        return clash;
    }

    /** Past the limit, the tree is cut short. */
    int nodes() {
        return work > MOST_WORK ? Integer.MAX_VALUE : nodes;
    }

    /** How many leaves take a row. */
    int copies(Term.Row row) {
        LaidRow laid = rows.get(row);
        return laid == null ? 0 : laid.copies;
    }

    private void lay(SurfacePattern pattern, MatchedPart part, LaidRow row) {
        if (pattern instanceof SurfacePattern.Variable variable) {
            part.binders().add(variable.binder());
            row.leaf.variables().add(new Naming(variable.binder(), part));
        } else if (pattern instanceof SurfacePattern.Annotated annotated) {
            part.annotations().add(annotated);
            lay(annotated.pattern(), part, row);
        } else if (part.testedBy(pattern)) {
            BigInteger head = MatchedPart.head(pattern);
            row.demands.add(new Demand(part, pattern, head));
            if (pattern instanceof SurfacePattern.Literal) {
                row.literals.put(part, head);
            }
            List<SurfacePattern> inside = pattern instanceof SurfacePattern.Truth
                    ? List.of(new SurfacePattern.Unit(pattern.span()))
                    : pattern.parts();
            List<MatchedPart> children = part.open(head, inside.size());
            for (int i = 0; i < inside.size(); i++) {
                lay(inside.get(i), children.get(i), row);
            }
        } else if (clash == null) {
            clash = new Clash(Objects.requireNonNull(part.shape()), pattern);
        }
    }

    private Choice choose(List<Candidate> candidates) {
        work += candidates.size();
        if (++nodes > LIMIT || work > MOST_WORK) {
            return new Uncovered();
        }
        List<Candidate> live = new ArrayList<>();
        for (Candidate candidate : candidates) {
            Candidate advanced = advanced(candidate);
            if (advanced != null) {
                live.add(advanced);
                if (demand(advanced) == null) {
                    break;
                }
            }
        }
        if (live.isEmpty()) {
            example = example == null ? written(root, true, false) : example;
            if (uncovered.size() < MOST_EXAMPLES) {
                uncovered.add(written(root, false, false));
            }
            return new Uncovered();
        }
        Demand first = demand(live.get(0));
        if (first == null) {
            live.get(0).row.copies++;
            return live.get(0).row.leaf;
        }
        return test(first, live);
    }

    /** The row at its first demand that is still open; null if one before that has failed. */
    private @Nullable Candidate advanced(Candidate candidate) {
        int next = candidate.next;
        for (; next < candidate.row.demands.size(); next++) {
            Demand demand = candidate.row.demands.get(next);
            Optional<BigInteger> head = demand.part.isImplied() ? Optional.of(demand.head) : decided.get(demand.part);
            if (head == null) {
                break;
            }
            if (!demand.head.equals(head.orElse(null))) {
                return null;
            }
        }
        return next == candidate.next ? candidate : new Candidate(candidate.row, next);
    }

    private static @Nullable Demand demand(Candidate candidate) {
        return candidate.next < candidate.row.demands.size() ? candidate.row.demands.get(candidate.next) : null;
    }

    private Choice test(Demand first, List<Candidate> live) {
        MatchedPart part = first.part;
        Map<BigInteger, List<Candidate>> groups = new LinkedHashMap<>();
        for (int head = 0; head < part.width(); head++) {
            groups.put(BigInteger.valueOf(head), new ArrayList<>(2));
        }
        for (Candidate candidate : live) {
            BigInteger literal = candidate.row.literals.get(part);
            if (literal != null) {
                groups.putIfAbsent(literal, new ArrayList<>(2));
            }
        }
        List<Candidate> others = new ArrayList<>();
        for (int i = 0; i < live.size() && work <= MOST_WORK; i++) {
            Candidate candidate = live.get(i);
            Demand demand = demand(candidate);
            if (demand != null && demand.part == part) {
                Objects.requireNonNull(groups.get(demand.head)).add(candidate);
            } else {
                others.add(candidate);
                groups.values().forEach(group -> group.add(candidate));
                work += groups.size();
            }
        }
        Map<BigInteger, Choice> branches = new LinkedHashMap<>();
        groups.forEach((head, group) -> {
            decided.put(part, Optional.of(head));
            branches.put(head, choose(group));
        });
        decided.put(part, Optional.empty());
        Choice otherwise = part.width() == 0 ? choose(others) : null;
        decided.remove(part);
        return new Test(part, first.pattern, branches, otherwise);
    }

    /** What has been decided about a part, as a pattern. An integer that no row has is an example, or else {@code _}. */
    private String written(MatchedPart part, boolean asExample, boolean asAtom) {
        Optional<BigInteger> known = decided.get(part);
        if (known == null || known.isEmpty()) {
            return known != null && asExample ? part.unmentioned().toString() : "_";
        }
        BigInteger head = known.get();
        SurfacePattern shape = part.shape();
        List<MatchedPart> children = part.children(head);
        if (shape instanceof SurfacePattern.Pair) {
            String right = written(children.get(1), asExample, false);
            boolean tuple = children.get(1).shape() instanceof SurfacePattern.Pair && right.startsWith("(");
            return "(" + written(children.get(0), asExample, false) + ", " + (tuple ? right.substring(1) : right + ")");
        }
        DataType declaration = part.declaration();
        StringBuilder text = new StringBuilder();
        int fields = 0;
        if (declaration != null) {
            DataType.Member constructor = declaration.members().get(head.intValue());
            text.append(constructor);
            fields = constructor.types().size();
        } else if (shape instanceof SurfacePattern.Injection) {
            text.append(head.signum() == 0 ? "inl" : "inr");
            fields = 1;
        } else if (shape instanceof SurfacePattern.Truth) {
            text.append(head.signum() == 0);
        } else {
            text.append(shape instanceof SurfacePattern.Unit ? "()" : head);
        }
        for (int i = 0; i < fields; i++) {
            text.append(' ').append(children.isEmpty() ? "_" : written(children.get(i), asExample, true));
        }
        return asAtom && (fields > 0 || head.signum() < 0) ? "(" + text + ")" : text.toString();
    }
}
