package org.chiral.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.function.IntFunction;
import org.chiral.Code;
import org.chiral.Language;
import org.chiral.Range;
import org.chiral.Source;
import org.chiral.internal.Finding;
import org.chiral.surface.Item;
import org.chiral.surface.Term;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LimitsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            LAM  # eval         # (                 # 1       # )
            LAM  # eval \\z.    # (                 # z       # )
            LAM  # eval         # let x = f 1 + 1 in # x      # ''
            LAM  # eval         # let x =           # 1       # in x
            LAM  # eval         # if a then 1 else  # 1       # ''
            LAM  # eval f       # x                 # ''      # ''
            LAM  # eval         # f (               # x       # )
            LAM  # eval 1       # + 1               # ''      # ''
            LAM  # eval \\      # x                 # . x     # ''
            LAM  # eval         # \\(x : A).        # x       # ''
            LAM  # eval         # \\x : A.          # x       # ''
            LAM  # assume f :   # A ->              # A       # ''
            LAM  # assume f :   # A *               # A       # ''
            LAM  # assume f :   # forall a.         # a       # ''
            LAM  # eval x       # && x              # ''      # ''
            LAM  # eval x       # || x              # ''      # ''
            LAM  # eval x       # / x               # ''      # ''
            LAM  # eval x       # .tail             # ''      # ''
            LAM  # eval (x,     # x,                # x)      # ''
            LAM  # eval         # { d =             # x       # }
            LAM  # def f        # x                 # = x     # ''
            LAM  # data D = K   # Int               # ''      # ''
            LLAM # eval         # !                 # x       # ''
            SYSL # check c : A = # ~                # x       # ''
            SYSL # type T =       # exists a+.        # a       # ''
            SYSL # command c =  # <x | mu~+ x.      # add(x, x | k) # >
            """)
    void twentyThousandLevelsAreReadAndMoreAreRefused(
            Language language, String head, String opener, String middle, String closer) {
        IntFunction<Document<?>> nested = levels -> Reading.read(
                language, head + (" " + opener).repeat(levels) + " " + middle + (" " + closer).repeat(levels));
        assertThat(nested.apply(language == Language.SYSL ? 19_999 : 20_000).findings())
                .isEmpty();
        assertThat(nested.apply(20_001).findings()).singleElement().satisfies(finding -> {
            assertThat(finding.code()).isEqualTo(Code.LIMIT);
            assertThat(finding.message()).contains("20,000 levels");
        });
    }

    @Test
    void aWideTermIsNotADeepOne() {
        String sum = "x";
        for (int i = 0; i < 15; i++) {
            sum = "(" + sum + " + " + sum + ")";
        }
        assertThat(Reading.lam("eval " + sum).findings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            data D = K Int          # | K Int      # ''
            eval case x of { 0 => 0 # ; K x => f x # }
            eval { d = 0            # ; d x = f x  # }
            """)
    void constructorsRowsAndFieldsDoNotNest(String head, String part, String end) {
        assertThat(Reading.lam(head + part.repeat(20_001) + end).findings()).isEmpty();
    }

    @Test
    void anIntegerMayHaveAMillionBits() {
        BigInteger tooLarge = BigInteger.ONE.shiftLeft(1_000_000);
        BigInteger largest = tooLarge.subtract(BigInteger.ONE);
        Term literal = ((Item.Eval) Reading.lam("eval 00" + largest).items().get(0)).body();
        assertThat(((Term.Literal) literal).value().equals(largest)).isTrue();
        assertThat(Reading.lam("eval " + tooLarge).findings())
                .extracting(Finding::code)
                .containsExactly(Code.LIMIT);
    }

    @ParameterizedTest
    @CsvSource({"99006562292958982505, 9, 0", "99006562292958982507, 0, 1", "1, 0, 0", "9, 9, 1"})
    void anIntegerOfTheLongestLengthIsJudgedByItsFirstDigits(String start, String rest, int faults) {
        assertThat(Reading.lam("eval " + start + rest.repeat(301_030 - start.length()))
                        .findings())
                .hasSize(faults);
    }

    @Test
    void aLimitIsPlacedInItsOwnItemAfterAnEditBeforeIt() {
        String deep = "eval " + "(".repeat(20_001) + "1" + ")".repeat(20_001);
        SurfaceReader reader = new SurfaceReader();
        for (int lines = 1; lines <= 2; lines++) {
            String before = ("eval 1" + " + 1".repeat(15_000) + "\n").repeat(lines);
            Document<Item> document = reader.read(new Source("a.lam", Language.LAM, before + deep + "\neval 2"));
            assertThat(document.findings())
                    .extracting(finding -> document.range(finding.span()))
                    .containsExactly(new Range(lines + 1, 20_006, lines + 1, 20_007));
        }
    }

    @Test
    void aTextMayHaveSixteenMegabytes() {
        String full = " ".repeat(Decoder.MAX_BYTES);
        assertThat(Reading.lam(full).findings()).isEmpty();
        assertThat(Reading.lam(full + " ").findings()).extracting(Finding::code).containsExactly(Code.LIMIT);
        assertThatThrownBy(() -> Source.decode("a", Language.LAM, new byte[Decoder.MAX_BYTES + 1]))
                .hasMessageContaining("16 MB");
    }
}
