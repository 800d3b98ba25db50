package org.chiral.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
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
        assertThat(Call.chiral("compare", "-e", "data B = T | F eval T").exit()).isZero();
        assertThat(Call.chiral("compare", "-e", "1 +").exit()).isEqualTo(1);
    }

    @Test
    void theTourFitsAHundredColumns() {
        assertThat(Call.chiral("compare", "examples/tour.lam")
                        .out()
                        .concat(Call.chiral("compare", "--all", "examples/tour.lam")
                                .out())
                        .lines())
                .allSatisfy(line -> assertThat(line).hasSizeLessThanOrEqualTo(100));
    }

    @Test
    void asciiAndColourChangeNothingElse() {
        String coloured = Call.chiral("compare", "--all", "--ascii", "--color", "always", "examples/tour.lam")
                .out();
        String plain =
                Call.chiral("compare", "--all", "--ascii", "examples/tour.lam").out();

        assertThat(plain).isASCII().isNotEqualTo(coloured).isEqualTo(coloured.replaceAll("\u001B\\[[\\d;]+m", ""));
    }

    @Test
    void itemsThatOnlyLieOutsideADisciplineShareOneSentence() {
        assertThat(Call.chiral("compare", "examples/programs/sites.lam").out())
                .contains("\nbuilt     By name it needs 2 annotations")
                .contains(
                        "\n11 items are unsupported or blocked in the cocontextual discipline; the others agree on them.")
                .doesNotContain("In the cocontextual discipline");
    }

    @Test
    void showsOnlyTheFirstOfManyDifferences() {
        String out =
                Call.piping("def pair = (1, 2)\n".repeat(45), "compare", "-").out();

        assertThat(out.lines().filter(line -> line.startsWith("pair  By value it needs")))
                .hasSize(40);
        assertThat(out).contains("5 more items not shown").doesNotContain("write:");
    }

    @Test
    void namedItemsAreChosenInEveryFormat() {
        for (String format : List.of("text", "json", "html")) {
            assertThat(Call.chiral("compare", "--format", format, "examples/tour.lam", "origin", "eval1")
                            .out())
                    .contains("origin", "eval 1")
                    .doesNotContain("twice");
        }
    }

    @Test
    void aNameThatIsNeitherAFileNorAnItemIsAWrongCall() {
        Call call = Call.chiral("compare", "examples/tour.lam", "thrice");

        assertThat(call.exit()).isEqualTo(2);
        assertThat(call.err()).contains("thrice: no such file, and no item of examples/tour.lam");
    }

    @Test
    void theHandoutStartsWithTheVerdictsAndBracketsEachSite() {
        String page = Call.chiral("compare", "--format", "html", "-e", "def f : Int -> Int = (\\x. x) (\\y. y)")
                .out();
        String text = page.replaceAll("<span class=\"open ([\\w-]+)\"[^>]*>", "[$1 ")
                .replaceAll("<span class=\"close [^>]*>", "]")
                .replaceAll("<[^>]*>", "");

        assertThat(page).containsSubsequence("<table>", "cocontextual", "href=\"#item0\"", "id=\"item0\"");
        assertThat(text).contains("(\\[needs-annotation x]1. x)", "= [ok ");
    }
}
