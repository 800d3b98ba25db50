package org.chiral.dsl.internal.lexer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScannerTest {
    private static String lexemes(Dialect dialect, String text) {
        List<String> seen = new ArrayList<>();
        Scanner scanner = new Scanner(dialect, text);
        for (Lexeme next = scanner.nextVisible(); next != Lexeme.END; next = scanner.nextVisible()) {
            String written = Letters.normalise(text.substring(scanner.start(), scanner.end()));
            seen.add(next == Lexeme.NAME ? "«" + written + "»" : next == Lexeme.NUMBER ? written : next.spelling());
        }
        return String.join(" ", seen);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '"', textBlock = """
            LLAM # x : A -o B = a -odd -o      # «x» : «A» -o «B» = «a» - «odd» - «o»
            LLAM # \\x : A -o(B). x-o          # \\ «x» : «A» -o ( «B» ) . «x» - «o»
            LLAM # (x : A) -o                  # ( «x» : «A» ) - «o»
            LLAM # lazy ⊸ ⊗ ⊕                  # lazy -o * +
            LAM  # lazy add pack cbv           # «lazy» «add» «pack» «cbv»
            LAM  # x--1                        # «x»
            LAM  # a {- b {- c -} d -} e       # «a» «e»
            LAM  # λx.Λa.∀ → ⇒ ×               # \\ «x» . /\\ «a» . forall -> => *
            LAM  # 𝔹' größe x₁ aλb             # «𝔹'» «größe» «x₁» «a» \\ «b»
            LAM  # gro\u0308ße f\u200Bo ﬁrst x’ # «größe» «fo» «first» «x'»
            LAM  # a\u00A0−\u200B1 −> -\u200B> # «a» - 1 -> ->
            SYSL # <x|k>=>fst                  # < «x» | «k» > => fst
            SYSL # μ⁺ μ̃⁻ mu~+ mu- mu ιL πR ×   # mu+ mu~- mu~+ mu- «mu» inl snd &
            SYSL # ﬁx (i\u200Bn in× inπ π)        # fix ( in in & «inπ» «π» )
            SYSL # add(add, pack [I] inst)     # add ( «add» , pack [ I ] «inst» )
            SYSL # command add (in fix)        # command «add» ( in «fix» )
            SYSL # _+ _- _                     # _+ _- «_»
            """)
    void reads(Dialect dialect, String text, String expected) {
        assertThat(lexemes(dialect, text)).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void anyLineEndClosesAComment(String end) {
        assertThat(lexemes(Dialect.LAM, "a -- b" + end + "c")).isEqualTo("«a» «c»");
    }

    @Test
    void theExtensionsReserveNoOrdinaryWord() {
        assertThat(List.of(
                        "add", "sub", "mul", "eq", "less", "print", "fix", "pack", "inst", "lnl", "linear", "positive"))
                .noneMatch(Dialect.SYSL::reserves);
        assertThat(List.of("match", "in", "out", "Top", "ιL")).allMatch(Dialect.SYSL::reserves);
    }
}
