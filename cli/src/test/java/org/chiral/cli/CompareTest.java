package org.chiral.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CompareTest {
    @Test
    void showsSitesReasonsAndRemedies() {
        Golden.assertTranscript(
                "compare",
                Call.chiral("compare", "-e", "\\x. x x"),
                Call.chiral("compare", "--infer", "-e", "\\f x. f (f x)"),
                Call.piping(
                        "def pick : Bool -> Int + Unit =\n  \\b. if b\n    then inl 1\n    else inr ()\n",
                        "compare",
                        "--all",
                        "--ascii",
                        "-"),
                Call.chiral("compare", "--language", "llam", "-e", "def copy : Int -o Int * Int = \\x. (x, x)"));
    }

    @Test
    void writesSitesAndDifferencesInJson() {
        Golden.assertTranscript("compare-json", Call.chiral("compare", "--format", "json", "-e", "def pair = (1, ())"));
    }

    @Test
    void succeedsExactlyWhenTheFileParses() {
        assertThat(Call.chiral("compare", "-e", "1 + true").exit()).isZero();
        assertThat(Call.chiral("compare", "-e", "1 +").exit()).isEqualTo(1);
    }

    @Test
    void theTourFitsAHundredColumns() {
        assertThat(Call.chiral("compare", "examples/tour.lam").out().lines())
                .allSatisfy(line -> assertThat(line).hasSizeLessThanOrEqualTo(100));
    }

    @Test
    void asciiAndColourChangeNothingElse() {
        String coloured = Call.chiral("compare", "--ascii", "--color", "always", "examples/tour.lam")
                .out();
        String plain = Call.chiral("compare", "--ascii", "examples/tour.lam").out();

        assertThat(plain).isASCII().isNotEqualTo(coloured).isEqualTo(coloured.replaceAll("\u001B\\[[\\d;]+m", ""));
    }

    @Test
    void showsOnlyTheFirstOfManyDifferences() {
        String out =
                Call.piping("def pair = (1, 2)\n".repeat(45), "compare", "-").out();

        assertThat(out.lines().filter(line -> line.startsWith("── pair"))).hasSize(40);
        assertThat(out).contains("5 more items not shown", "write: def pair : Int * Int = (1, 2)");
    }
}
