package org.chiral;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiral.internal.read.SurfaceReader;
import org.chiral.surface.Item;
import org.chiral.surface.SurfacePattern;
import org.chiral.surface.Term;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What is said of random rows, against trying each of them on every small value. */
class CoverageTest {
    private static final int MATCHES = Integer.getInteger("matches", 120);
    private static final String DECLARATIONS = """
            data Three = A | B Bool | C Unit Bool
            data List a = Nil | Cons a (List a)
            """;

    /** No pattern mentions it, and no pattern goes as deep as the longest lists. */
    private static final String OTHER = "7";

    /** The head of a pair is a comma. */
    private record Tree(String head, List<Tree> parts) {}

    private static final List<Tree> UNIT = formed("()");
    private static final List<Tree> BOOL = either(formed("inl", UNIT), formed("inr", UNIT));
    private static final List<Tree> INT =
            Stream.of("-1", "0", "1", OTHER).map(n -> new Tree(n, List.of())).toList();
    private static final List<Tree> THREE = either(formed("A"), either(formed("B", BOOL), formed("C", UNIT, BOOL)));
    private static final Map<String, List<Tree>> VALUES = Map.of(
            "Bool * Bool * Bool", formed(",", BOOL, formed(",", BOOL, BOOL)),
            "Int * Three", formed(",", INT, THREE),
            "Three * (Int + Bool)", formed(",", THREE, either(formed("inl", INT), formed("inr", BOOL))),
            "List Int", lists(INT, 4),
            "List Bool * List Three", formed(",", lists(BOOL, 3), lists(THREE, 3)));

    static Stream<String> types() {
        return VALUES.keySet().stream().sorted();
    }

    @ParameterizedTest
    @MethodSource("types")
    void agreesWithBruteForce(String type) {
        Random random = new Random(type.hashCode());
        List<Tree> values = VALUES.get(type);
        List<List<String>> matches = Stream.generate(() -> IntStream.rangeClosed(0, random.nextInt(8))
                        .mapToObj(row -> pattern(values.get(random.nextInt(values.size())), 0, random))
                        .toList())
                .limit(MATCHES)
                .toList();
        // Row i stands i + 1 lines below its `def`.
        String text = matches.stream()
                .map(rows ->
                        "def f (v : " + type + ") : Int = case v of {\n" + String.join(" => 0;\n", rows) + " => 0 }\n")
                .collect(Collectors.joining("", DECLARATIONS, ""));
        List<Result> results = new Chiral().check(Programs.lam(text), "cbv").results();
        int line = 3;
        for (int i = 0; i < MATCHES; i++) {
            compare(matches.get(i), values, results.get(i), line + 1);
            line += 1 + matches.get(i).size();
        }
        assertThat(results).extracting(Result::verdict).contains(Verdict.OK, Verdict.ILL_TYPED);
        assertThat(results)
                .flatMap(Result::diagnostics)
                .extracting(Diagnostic::code)
                .containsOnly(Code.MISSING_CASE, Code.UNREACHABLE);
    }

    private static void compare(List<String> rows, List<Tree> values, Result result, int firstLine) {
        List<Tree> left = new ArrayList<>(values);
        List<Integer> unreachable = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            SurfacePattern row = read(rows.get(i));
            if (!left.removeIf(value -> matches(row, value))) {
                unreachable.add(i);
            }
        }
        assertThat(with(Code.UNREACHABLE, result).map(warning -> warning.range().line() - firstLine))
                .as("the unreachable rows of %s", rows)
                .isEqualTo(unreachable);
        assertThat(result.verdict()).as("%s", rows).isEqualTo(left.isEmpty() ? Verdict.OK : Verdict.ILL_TYPED);
        assertThat(with(Code.MISSING_CASE, result)).as("%s", rows).hasSize(left.isEmpty() ? 0 : 1);
        with(Code.MISSING_CASE, result).forEach(error -> {
            String shown =
                    error.message().substring(error.message().lastIndexOf(" `")).replace("`", "");
            // Any integer that no row mentions stands for the same case.
            SurfacePattern example = read(shown.replaceAll("-?[2-9]", OTHER));
            assertThat(values.stream().filter(value -> matches(example, value)))
                    .as("the values of%s, the example for %s", shown, rows)
                    .isNotEmpty()
                    .isSubsetOf(left);
        });
    }

    private static Stream<Diagnostic> with(Code code, Result result) {
        return result.diagnostics().stream().filter(diagnostic -> diagnostic.code() == code);
    }

    /** One that the value matches. */
    private static String pattern(Tree value, int depth, Random random) {
        if (value.head.equals(OTHER) || depth > 2 || random.nextInt(depth == 0 ? 12 : 3) == 0) {
            return "_";
        }
        if (value.parts.equals(UNIT) && random.nextInt(4) > 0) {
            return String.valueOf(value.head.equals("inl"));
        }
        List<String> parts = value.parts.stream()
                .map(part -> pattern(part, depth + 1, random))
                .toList();
        return value.head.equals(",")
                ? "(" + String.join(", ", parts) + ")"
                : "(" + value.head + " " + String.join(" ", parts) + ")";
    }

    private static SurfacePattern read(String pattern) {
        Item item = new SurfaceReader()
                .read(Programs.lam("eval case v of { " + pattern + " => 0 }"))
                .items()
                .get(0);
        return ((Term.Match) ((Item.Eval) item).body()).rows().get(0).pattern();
    }

    private static boolean matches(SurfacePattern pattern, Tree value) {
        String head = value.head;
        if (pattern instanceof SurfacePattern.Constructor constructor) {
            head = constructor.name().text();
        } else if (pattern instanceof SurfacePattern.Injection injection) {
            head = injection.side().of("inl", "inr");
        } else if (pattern instanceof SurfacePattern.Truth truth) {
            head = truth.value() ? "inl" : "inr";
        } else if (pattern instanceof SurfacePattern.Literal literal) {
            head = literal.value().toString();
        }
        return head.equals(value.head)
                && IntStream.range(0, pattern.parts().size())
                        .allMatch(i -> matches(pattern.parts().get(i), value.parts.get(i)));
    }

    private static List<Tree> lists(List<Tree> elements, int longest) {
        return longest == 0
                ? formed("Nil")
                : either(formed("Nil"), formed("Cons", elements, lists(elements, longest - 1)));
    }

    private static List<Tree> formed(String head) {
        return List.of(new Tree(head, List.of()));
    }

    private static List<Tree> formed(String head, List<Tree> payloads) {
        return payloads.stream()
                .map(payload -> new Tree(head, List.of(payload)))
                .toList();
    }

    private static List<Tree> formed(String head, List<Tree> firsts, List<Tree> seconds) {
        return firsts.stream()
                .flatMap(first -> seconds.stream().map(second -> new Tree(head, List.of(first, second))))
                .toList();
    }

    private static List<Tree> either(List<Tree> some, List<Tree> others) {
        return Stream.concat(some.stream(), others.stream()).toList();
    }
}
