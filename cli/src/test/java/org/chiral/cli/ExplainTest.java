package org.chiral.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExplainTest {
    @Test
    void derivationsAndTraces() throws Exception {
        Golden.assertTranscript(
                "explain",
                Call.chiral("explain", "examples/paper/positive-fragment.sysl", "first"),
                Call.chiral("explain", "examples/paper/lnl.sysl", "copy"),
                Call.chiral("explain", "-e", "1 + ()"),
                Call.chiral("explain", "--format", "latex", "examples/paper/polarised.sysl", "suspend"),
                Call.chiral("explain", "examples/tour.lam", "nothing"),
                Call.chiral("explain", "--ascii", "--embedding", "cbn", "-e", "\\x. x"),
                Call.chiral("explain", "--embedding", "cbv", "-e", "y"),
                Call.chiral("explain", "-e", "let x = 1"),
                Call.chiral("run", "--trace", "-e", "1 + 2"),
                Call.chiral("run", "--trace", "--flat", "--embedding", "cbn", "-e", "1"),
                Call.chiral("translate", "--embedding", "cbn", "-e", "\\(x : Int). x"),
                Call.chiral("translate", "--flat", "--embedding", "cbn", "-e", "\\(x : Int). x"));
    }

    @Test
    void derivationsInTheDerivedRules() {
        String letters = "let rec f : Int -> Int = \\n. f n in let y : Int = 1 in letcc k in f y + throw k 2";
        String declared = "data Maybe a = None | Some a\ncodata Box = { get : Int }\n"
                + "eval case (Some { get = true }.get : Maybe Int) of { Some 0 => 1; _ => 2 }";
        Golden.assertTranscript(
                "surface",
                Call.chiral("explain", "--surface", "examples/tour.lam", "twice"),
                Call.chiral("explain", "--surface", "-e", letters),
                Call.chiral("explain", "--surface", "-e", "((/\\a. \\(x : a). x) : forall b. b -> b) [Int] true"),
                Call.chiral("explain", "--surface", "--ascii", "-e", "\\x. case inl x of { inl a => a; inr b => c }"),
                Call.chiral("explain", "--surface", "--language", "llam", "-e", "let x = 1 in x + x"),
                Call.chiral(
                        "explain", "--surface", "--target", "lnl", "--embedding", "cbn", "-e", "1 + (letcc k in 2)"),
                Call.chiral(
                        "explain",
                        "--surface",
                        "--embedding",
                        "examples/embeddings/thunks.emb",
                        "-e",
                        "let x = 1 in x"),
                Call.chiral(
                        "explain",
                        "--surface",
                        "--format",
                        "latex",
                        "--embedding",
                        "cbn",
                        "-e",
                        "let a_1 = 1 in a_1 ()"),
                Call.piping(declared, "explain", "--surface", "-"),
                Call.chiral("explain", "--surface", "--embedding", "cbv", "-e", "((\\(z : Int). z) 1 : Bool)"),
                Call.chiral("explain", "--surface", "examples/paper/lnl.sysl", "copy"));
    }

    @Test
    void aLargeProofTreeIsCutIntoPartsAndKeepsItsFailure() {
        String page = Call.chiral(
                        "explain",
                        "--surface",
                        "--format",
                        "html",
                        "--embedding",
                        "cbv",
                        "-e",
                        "let x = 1 in ".repeat(2_100) + "x < ()")
                .out();
        assertThat(page)
                .contains("<div>Π₁</div>", "<b>Π₁ =</b>", "the first 2,000 steps", "The rule unit stops here")
                .doesNotContain("x < ()");
    }

    @Test
    void pages() {
        Golden.assertTranscript(
                "pages",
                Call.chiral("explain", "--format", "html", "--embedding", "cbv", "-e", "y"),
                Call.chiral("compare", "--format", "html", "-e", "(\\x. x)\n  (1 < 2)"));
    }

    @Test
    void aProgramsTextStaysTextInHtml() throws Exception {
        String page = Call.chiral("compare", "--format", "html", "-e", "1 {- </pre><img src=x> -} < 2")
                .out();
        assertThat(page).contains("&lt;/pre&gt;&lt;img src=x&gt;").doesNotContain("<img");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "explain examples/tour.lam swap",
                "explain --surface examples/tour.lam swap",
                "explain examples/paper/lnl.sysl copy",
                "explain --target lnl examples/polymorphism/lists.lam eval1",
                "run --trace --target lnl examples/polymorphism/counter.lam",
                "compare examples/tour.lam"
            })
    void asciiHasNoOtherCharacter(String call) {
        assertThat(Call.chiral((call + " --ascii").split(" ")).out())
                .isNotEmpty()
                .isASCII();
    }

    @Test
    void aRuleInLatexNamesItsPremisesByNumber() {
        assertThat(Call.chiral("explain", "--format", "latex", "-e", "(1, 2)").out())
                .contains("(1)\\quad\\frac{(2) \\qquad (3)");
    }

    @Test
    void aNameStaysTextInLatex() throws Exception {
        String document = Call.chiral("explain", "--format", "latex", "-e", "let größe_1 = 1 in größe_1")
                .out();
        assertThat(document).contains("gr\\ddot{o}{\\mbox{\\ss}}e{\\_}1").isASCII();
    }

    @Test
    void latexHasGreekLettersAndCodeType() {
        String file = "conformance/faults/latex-letters.lam";
        assertThat(Call.chiral("explain", "--format", "latex", file, "f").out())
                .contains("{\\Gamma}", "{\\alpha}")
                .doesNotContain("U+");
        assertThat(Call.chiral("explain", "--format", "latex", file, "g").out())
                .contains("\\texttt{x}")
                .doesNotContain("U+", "`");
    }
}
