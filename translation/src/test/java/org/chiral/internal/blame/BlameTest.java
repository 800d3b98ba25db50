package org.chiral.internal.blame;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chiral.Diagnostic;
import org.chiral.Programs;
import org.chiral.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each case is one fault, and must give one diagnostic: its code, the text at its range, and its related texts. */
class BlameTest {
    private static final String PRELUDE = """
            type A
            type Pred = Int -> Bool
            assume inc : Int -> Int
            assume five : Int
            assume flag : Bool
            assume on : (Int -> Int) -> Bool
            assume even : Pred
            def it\s""";

    @ParameterizedTest(name = "{0} {1}")
    @CsvSource(delimiter = '#', quoteCharacter = '"', textBlock = """
            cbv cbn # : Int = inc (inc true)                           # mismatch true / Int
            cbv cbn # : Int -> Bool = \\x. x                            # mismatch x / Bool / Int
            cbv cbn # : Int = five 1 2                                 # mismatch five / Int
            cbv cbn # : Int = \\x. x                                    # mismatch \\x. x / Int
            cbv cbn # : Int = inl 1                                    # mismatch inl 1 / Int
            cbv cbn # : Int = inc [Int]                                # mismatch inc / Int -> Int
            cbv cbn # : Bool = inc 1                                   # mismatch inc 1 / Bool / Int
            cbv cbn # : Bool = on even                                 # mismatch even / Int -> Int / Pred
            cbv cbn # : Bool = on (\\(b : Bool). 1)                     # mismatch (b : Bool) / Int
            cbv cbn # : Bool = on (\\(n : Int). n == 1)                 # mismatch n == 1 / Int
            cbv cbn # : Int = case five of { inl x => 1; inr y => 2 }  # mismatch five / Int
            cbv cbn # : Int = let (x, y) = five in x                   # mismatch five / Int
            cbv cbn # : Int = let x : Bool = 1 + 1 in 2                # mismatch 1 + 1 / Bool
            cbv cbn # : Int = if five then five else 0                 # mismatch five / Int
            cbv cbn # : Int = absurd 1                                 # mismatch 1
            cbv cbn # : A + Int = inr ()                               # mismatch () / Int
            cbv cbn # : Int = letcc k in k                             # wrong-sort k / k
            cbv cbn # : Int = throw five 1                             # wrong-sort five
            cbv cbn # : Int = throw z 1                                # unbound z
            cbv cbn # : Int = fiev 1                                   # unbound fiev
            cbv cbn # : Itn = 1                                        # unbound Itn
            cbv cbn # : A Int = 1                                      # wrong-sort A Int
            cbv     # : Int * Int -> Bool = \\p. fst p                  # mismatch p / Int * Int
            cbn     # : Int * Int -> Bool = \\p. fst p                  # mismatch fst p / Bool / Int
            cbv     # : Int = let x = 1 in if x then 1 else 2          # mismatch 1 / x
            cbn     # : Int = let x = 1 in if x then 1 else 2          # mismatch x / 1
            cbv     # : Int = letcc k in 1 + throw k ()                # mismatch () / Int
            cbn     # : Int = letcc k in 1 + throw k ()                # conflicting-uses () / 1 + throw k ()
            cbv     # : Int * Bool = if flag then (1, 2) else (3, true) # mismatch 2 / Bool
            cbn     # : Int * Bool = if flag then (1, 2) else (3, true) # conflicting-uses true / 2
            cbv     # : forall a. a = let x = 1 in /\\a. (x : a)        # escape x / a / x
            cbn     # = letcc k in /\\a. \\(y : a). throw k y             # escape y / a / k
            """)
    void oneFaultGivesOneDiagnostic(String disciplines, String definition, String expected) {
        Source source = Programs.lam(PRELUDE + definition);
        for (String discipline : disciplines.split(" ")) {
            assertThat(Programs.last(source, discipline).diagnostics())
                    .as(discipline)
                    .extracting(diagnostic -> summary(source, diagnostic))
                    .containsExactly(expected);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"cbv", "cbn"})
    void twoFaultsGiveTwo(String discipline) {
        Source source = Programs.lam(PRELUDE + ": Int * Int = (true, true)");
        assertThat(Programs.last(source, discipline).diagnostics())
                .extracting(diagnostic -> diagnostic.range().column())
                .containsExactly(23, 29);
    }

    @Test
    void theFirstConflictInTheTextIsBlamed() {
        Source source = Programs.lam("assume x\ndef it : Int = if x then x + x else x");
        Diagnostic conflict = Programs.last(source, "cbv").diagnostics().get(0);
        assertThat(conflict.message()).isEqualTo("`x` is used as Bool and as Int");
        assertThat(conflict.range().column()).isEqualTo(26);
        assertThat(conflict.related().get(0).range().column()).isEqualTo(19);
        assertThat(conflict.notes())
                .containsExactly("by value, a variable gets its type from its uses, so they must agree");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '"', textBlock = """
            : Int = inc true      # `true` has type Bool, but the argument of `inc` must have type Int
            : Int = five 1        # `five` has type Int, but it is applied to an argument like a function
            : Int = (1, 2)        # `(1, 2)` is a pair, but here it must have type Int
            : Bool = on even      # `even` has type Pred, but the argument of `on` must have type Int -> Int
            : Int = inc fiev      # `fiev` is not defined; did you mean `five`?
            : Itn = 1             # the type `Itn` is not defined; did you mean `Int`?
            """)
    void messagesSpeakOfTheSurface(String definition, String message) {
        assertThat(Programs.last(Programs.lam(PRELUDE + definition), "cbv").diagnostics())
                .extracting(Diagnostic::message)
                .containsExactly(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cbv", "cbn"})
    void anInstanceOfAnAliasKeepsItsName(String discipline) {
        Source source = Programs.lam("type List a = forall r. (a -> r -> r) -> r -> r\nassume nil : forall a. List a\n"
                + "assume length : forall a. List a -> Int\ndef it : Int = length [Int] (nil [Bool])");
        assertThat(Programs.last(source, discipline).diagnostics())
                .extracting(Diagnostic::label)
                .containsExactly("expected List Int, found List Bool");
    }

    @Test
    void aKeywordOfAnotherLanguageGetsOurSpelling() {
        assertThat(Programs.last(Programs.lam("eval (lambda x: Int)"), "cbv")
                        .diagnostics()
                        .get(0)
                        .notes())
                .containsExactly("a function is written `\\x. t`");
    }

    private static String summary(Source source, Diagnostic diagnostic) {
        return diagnostic.code().id() + " "
                + Stream.concat(
                                Stream.of(diagnostic.range()),
                                diagnostic.related().stream().map(Diagnostic.Related::range))
                        .map(range -> Programs.at(source, range))
                        .collect(Collectors.joining(" / "));
    }
}
