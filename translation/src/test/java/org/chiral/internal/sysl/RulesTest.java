package org.chiral.internal.sysl;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chiral.Chiral;
import org.chiral.Language;
import org.chiral.Programs;
import org.chiral.Result;
import org.chiral.Source;
import org.chiral.TypeText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One line for each rule of the core that accepts, and one for each that can reject. */
class RulesTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '#', textBlock = """
            cut⁺ # command it (in x, out k : A) = <x | k> # x : A
            cut⁻ # command it (in f : N, out a) = <a | f> # a : N
            var⁺ # check it (in x) : A = x # A, x : A
            covar⁻ # check it (out a) : N = a # N, a : N
            covar⁺ # synth it (out k : A) = k # A
            var⁻ # synth it (in f : N) = f # N
            μ⁺ # check it (in x) : A = mu+ k. <x | k> # A, x : A
            μ̃⁻ # check it (out a) : N = mu~- f. <a | f> # N, a : N
            μ̃⁺ # synth it (out k : A) = mu~+ x. <x | k> # A
            μ⁻ # synth it (in f : N) = mu- a. <a | f> # N
            I-intro # check it : I = () # I
            ⊥-cointro # check it : Bot = [] # Bot
            I-match # synth it (out k : I) = match { () => <() | k> } # I
            ⊥-comatch # synth it (in f : Bot) = comatch { <[] | f> => [] } # Bot
            ⊗-intro # check it (in x, in y) : A * B = (x, y) # A * B, x : A, y : B
            ⅋-cointro # check it (out a, out b) : N par M = [a, b] # N par M, a : N, b : M
            ⊗-match # synth it (out k : A) = match { (x, y) => <x | k> } # A * Top
            ⅋-comatch # synth it (in f : N) = comatch { <a | f> => [a, b] } # N par CoTop
            +-intro-L # check it (in x) : A + B = inl x # A + B, x : A
            +-intro-R # check it (in x) : A + B = inr x # A + B, x : B
            ×-cointro-L # check it (out a) : N & M = fst a # N & M, a : N
            ×-cointro-R # check it (out a) : N & M = snd a # N & M, a : M
            0-match # synth it = match { } # 0
            0-comatch # synth it = comatch { } # 1
            +-match # synth it (out k : A, out j : B) = match { inl x => <x | k>; inr y => <y | j> } # A + B
            ×-comatch # synth it (in f : N, in g : M) = comatch { <a | f> => fst a; <b | g> => snd b } # N & M
            ∼-intro # check it (out a) : ~N = ~a # ~N, a : N
            ¬-cointro # check it (in x) : not A = not x # not A, x : A
            ∼-match # synth it (in f : N) = match { ~a => <a | f> } # ~N
            ¬-comatch # synth it (out k : A) = comatch { <x | k> => not x } # not A
            ↓-intro # check it (in f : not Top) : down not A = down f # down not A
            ↑-cointro # check it (out k : Top) : up A = up k # up A
            ↓-match # synth it (out a) = match { down (f :: N) => <a | f> } # down N, a : N
            ↑-comatch # synth it (in x) = comatch { <x | k> => up (k :: A) } # up A, x : A
            ⇑-cointro # synth it (in x) = Up (x :: A) # Up A, x : A
            ⇓-intro # synth it (out a) = Down (a :: N) # Down N, a : N
            ⇑-comatch # check it (out k : A) : Up A = comatch { <x | k> => Up x } # Up A
            ⇓-match # check it (in f : N) : Down N = match { Down a => <a | f> } # Down N
            ∃-intro # check it (in x) : exists a+. a * I = pack [A] (x, ()) # exists a+. a * I, x : A
            ∀-cointro # check it (out c) : forall a-. a = inst [N] c # forall a-. a, c : N
            ∃-match # synth it (out k : Top) = match { pack [a+] x => <x | match { down (f :: not a) => <() | k> }> } # exists a+. down not a
            ∀-comatch # synth it (in v) = comatch { <b | comatch { <v | match { }> => up (k :: a) }> => inst [a+] b } # forall a+. up a, v : 0
            data-intro # check it (in x) : List A = Cons (x, Nil ()) # List A, x : A
            codata-cointro # check it (out a) : Stream N = tail head a # Stream N, a : N
            data-match # synth it (in y, out k : A) = match { Nil () => <y | k>; Cons (x, xs) => <x | k> } # List A, y : A
            codata-comatch # synth it (in f : N, in s : Stream N) = comatch { tail b <= <b | s>; head a <= <a | f> } # Stream N
            literal # check it : Int = 42 # Int
            primitive # command it (in n, out k : I + I) = less(n, 2 | k) # n : Int
            fix # synth it = fix (f :: N). f # N
            """)
    void accepts(String rule, String judgement, String outputs) {
        Result result = check("", judgement);
        assertThat(result.diagnostics()).as(rule).isEmpty();
        Stream<String> sigma = result.context().entrySet().stream()
                .map(entry -> entry.getKey() + " : " + entry.getValue().canonical());
        assertThat(Stream.concat(result.type().map(TypeText::canonical).stream(), sigma)
                        .collect(Collectors.joining(", ")))
                .isEqualTo(outputs);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '#', textBlock = """
            cut⁺ # command it (out k : A) = <() | k> # mismatch
            cut⁻ # command it (in f : N) = <[] | f> # mismatch
            var⁺ # check it (in x) : N = x # polarity
            covar⁻ # check it (in f : N) : N = f # wrong-sort
            covar⁺ # synth it = k # unbound
            var⁻ # synth it (out a) = a # wrong-sort
            μ⁺ # check it : A = mu+ k. <() | k> # mismatch
            μ̃⁻ # check it : N = mu~- f. <[] | f> # mismatch
            μ̃⁺ # synth it (out k : A * B) = mu~+ x. <(x, x) | k> # conflicting-uses
            μ⁻ # synth it (in f : N par M) = mu- a. <[a, a] | f> # conflicting-uses
            I-intro # check it : A = () # mismatch
            ⊥-cointro # check it : N = [] # mismatch
            I-match # synth it (out k : A) = match { () => <() | k> } # mismatch
            ⊥-comatch # synth it (in f : N) = comatch { <[] | f> => [] } # mismatch
            ⊗-intro # check it : I + I = ((), ()) # mismatch
            ⅋-cointro # check it : Bot & Bot = [[], []] # mismatch
            ⊗-match # synth it (out k : A * B) = match { (x, y) => <(y, y) | k> } # conflicting-uses
            ⅋-comatch # synth it (in f : N par M) = comatch { <[b, b] | f> => [a, b] } # conflicting-uses
            +-intro-L # check it : A + I = inl () # mismatch
            +-intro-R # check it : I * I = inr () # mismatch
            ×-cointro-L # check it : N & Bot = fst [] # mismatch
            ×-cointro-R # check it : Bot par Bot = snd [] # mismatch
            +-match # synth it (in z, out k : A, out j : B) = match { inl x => <z | k>; inr y => <z | j> } # conflicting-uses
            ×-comatch # synth it (out c, in f : N, in g : M) = comatch { <c | f> => fst a; <c | g> => snd b } # conflicting-uses
            ∼-intro # check it : I = ~[] # mismatch
            ¬-cointro # check it : Bot = not () # mismatch
            ∼-match # synth it (out k : A) = match { ~a => <a | k> } # polarity
            ¬-comatch # synth it (in f : N) = comatch { <x | f> => not x } # polarity
            ↓-intro # check it (in f : not A) : down not Top = down f # mismatch
            ↑-cointro # check it (out k : A) : up Top = up k # mismatch
            ↓-match # synth it = match { down (f :: N) => <[] | f> } # mismatch
            ↑-comatch # synth it = comatch { <() | k> => up (k :: A) } # mismatch
            ⇑-cointro # synth it = Up (() :: A) # mismatch
            ⇓-intro # synth it = Down ([] :: N) # mismatch
            ⇑-comatch # check it (out k : B) : Up A = comatch { <x | k> => Up x } # mismatch
            ⇓-match # check it (in f : M) : Down N = match { Down a => <a | f> } # mismatch
            ∃-intro # check it : exists a+. a = pack [A] () # mismatch
            ∀-cointro # check it (out c) : forall a-. a = inst [A] c # polarity
            ∃-match # synth it (in y) = match { pack [a+] x => <x | match { down (f :: not a) => <not y | f> }> } # escape
            ∀-comatch # synth it (in v) = comatch { <b | comatch { <v | k> => up (k :: a) }> => inst [a+] b } # escape
            data-intro # check it : List A = Cons ((), Nil ()) # mismatch
            codata-cointro # check it (out a) : N = head a # mismatch
            data-match # synth it (out k : A, out j : A * List B) = match { Nil x => <x | k>; Cons p => <p | j> } # mismatch mismatch
            codata-comatch # synth it (in f : N, in s : Stream M) = comatch { head a <= <a | f>; tail b <= <b | s> } # mismatch
            literal # check it : I = 42 # mismatch
            primitive # command it (out k : I) = add(1, 2 | k) # mismatch
            fix # synth it (in g : M) = fix (f :: N). g # mismatch
            """)
    void rejects(String rule, String judgement, String code) {
        assertThat(codes(check("", judgement))).as(rule).isEqualTo(code);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '"', textBlock = """
            "" # command it (out k : A) = <mu~+ x. <x | k> | k> # wrong-sort
            "" # command it (in x) = <x | ()> # wrong-sort
            "" # check it (in x) : A * N = x # polarity
            "" # check it (in x : A) : A = x # polarity
            "" # check it (in x) : _+ = x # missing-annotation
            "" # synth it (in f : N) = comatch { <a | f> => fst a } # syntax
            fragment positive # synth it (out k : A) = mu~+ x. <x | k> # ""
            fragment positive # synth it (in f : N) = f # unsupported
            fragment positive # check it : Top = down comatch { } # unsupported
            fragment negative # synth it (in f : N) = mu- a. <a | f> # ""
            fragment negative # synth it = match { } # unsupported
            """)
    void sortsPolaritiesAndFragments(String header, String judgement, String code) {
        assertThat(codes(check(header, judgement))).isEqualTo(code);
    }

    @Test
    void theDocsMapEveryRuleToAMethodThatExists() throws Exception {
        Matcher row = Pattern.compile("(?m)^\\| (.*) \\| `(Rules|Checking|Synthesis)\\.(\\w+)` \\|$")
                .matcher(Files.readString(Path.of("../docs/core.md")));
        List<String> documented = new ArrayList<>();
        while (row.find()) {
            documented.addAll(List.of(row.group(1).split(", ")));
            assertThat(Class.forName("org.chiral.core.internal." + row.group(2)).getDeclaredMethods())
                    .extracting(Method::getName)
                    .contains(row.group(3));
        }
        String tested = RulesTest.class
                .getDeclaredMethod("accepts", String.class, String.class, String.class)
                .getAnnotation(CsvSource.class)
                .textBlock();
        assertThat(tested.lines().map(line -> line.split(" # ")[0])).containsExactlyInAnyOrderElementsOf(documented);
    }

    private static String codes(Result result) {
        return result.diagnostics().stream()
                .map(diagnostic -> diagnostic.code().id())
                .collect(Collectors.joining(" "));
    }

    private static Result check(String header, String judgement) {
        String text = header + "\ntype A+ type B+ type N- type M-\n"
                + "data List a+ = { Nil : I; Cons : a * List a } codata Stream n- = { head : n; tail : Stream n }\n"
                + judgement;
        return Programs.result(new Chiral().check(new Source("rule.sysl", Language.SYSL, text)), "it");
    }
}
