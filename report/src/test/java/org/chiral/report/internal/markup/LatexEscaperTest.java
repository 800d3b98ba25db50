package org.chiral.report.internal.markup;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LatexEscaperTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            Γα      | {\\Gamma}{\\alpha}
            µ       | \\mathrm{{\\mu}}
            μ̃⁺      | \\tilde{{\\mu}}{{}^+}
            x₁ᵢ     | x{{}_{1}}{{}_{i}}
            x²ᵀ     | x{{}^{2}}{{}^{T}}
            é       | \\acute{e}
            í       | \\acute{{\\mbox{\\i}}}
            ǖ       | \\bar{\\ddot{u}}
            ℕ𝔹      | \\mathbb{N}\\mathbb{B}
            𝒞𝔤𝑥     | \\mathcal{C}\\mathfrak{g}\\mathit{x}
            𝐯       | \\mbox{\\boldmath$\\mathrm{v}$}
            A⊸B     | A{\\multimap}B
            a `b c` | a\\;\\texttt{b c}
            `\\α`   | \\texttt{\\symbol{92}$\\mathtt{{\\alpha}}$}
            a`      | a{\\grave{\\;}}
            名      | \\mbox{\\tiny U+540D}
            """)
    void aCharacterIsTypesetAsItself(String text, String formula) {
        assertThat(LatexEscaper.escape(text)).isEqualTo("\\mathrm{" + formula + "}");
    }

    /** Left out: a few letters that Computer Modern lacks, and that no other letter makes. */
    @ParameterizedTest
    @CsvSource({"20, 7E", "C0, 17E", "391, 3CE", "1EA0, 1EF9", "2070, 208E", "1D62, 1D6A", "1D400, 1D7FF"})
    void wholeAlphabetsNeedNoCodePoint(String first, String last) {
        Set<String> lacking = Set.of("÷", "Þ", "Ħ", "ĸ", "ŉ", "Ŋ", "ŋ", "Ŧ", "ŧ", "𝟊");
        assertThat(IntStream.rangeClosed(Integer.parseInt(first, 16), Integer.parseInt(last, 16))
                        .filter(Character::isDefined)
                        .mapToObj(Character::toString)
                        .filter(letter -> LatexEscaper.escape(letter).contains("U+")))
                .isSubsetOf(lacking);
    }

    @Test
    void noTextCanEndTheFormulaOrCallACommand() {
        Random random = new Random(1);
        String[] parts = {
            "\\input", "{", "}", "$", "%", "#", "&", "^^5c", "`", "\n", "\0", "\u0301", "\u0338", "𝕜", "＼", "｝"
        };
        for (int i = 0; i < 2_000; i++) {
            StringBuilder text = new StringBuilder();
            random.ints(8, 0, parts.length).forEach(part -> text.append(parts[part]));
            String formula = LatexEscaper.escape(text.toString());
            assertThat(formula).as("%s", text).matches("[ -~]*").doesNotContain("\\input", "^^");
            String inside = formula.substring("\\mathrm{".length(), formula.length() - 1)
                    .replaceAll("\\\\[{}$%#&]", "");
            for (String before = ""; !before.equals(inside); ) {
                before = inside;
                inside = inside.replaceAll("\\{[^{}$%#&]*}|\\$[^{}$%#&]+\\$", "x");
            }
            assertThat(inside).as("%s", text).doesNotContainPattern("[{}$%#&]");
        }
    }
}
