package org.chiral.internal.sites;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.chiral.Chiral;
import org.chiral.Code;
import org.chiral.Programs;
import org.chiral.Result;
import org.chiral.Site;
import org.chiral.Source;
import org.chiral.Target;
import org.chiral.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where each embedding puts its sites, and how far the two carrying rules reach. */
class SitesTest {
    private static final String PRELUDE = "type A\nassume a : A\nassume open\ndef it ";

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '#', quoteCharacter = '"', textBlock = """
            : A -> A = \\x. x                                          # ""                # ""
            = \\x. x                                                   # \\x. x; x          # x
            : (A -> A) * (A + A) = (\\x. x, inl a)                     # ""                # ""
            : forall b. b -> b = /\\b. \\x. x                           # ""                # ""
            : A = let f : A -> A = \\x. x in f a                       # ""                # ""
            : A -> A = let y = 1 in \\x. x                             # x                 # x
            : A -> A = if true then \\x. a else \\y. a                  # ""                # x; y
            = let p = ((1, a) : Int * A) in snd p                     # ""                # ""
            = let (x, y) = ((1, a) : Int * A) in y                    # ""                # ""
            = if true then 1 else 2                                   # if true then 1 else 2 # ""
            : Int = (\\(x : Int). x) 1                                 # \\(x : Int). x     # ""
            : Int = case (if true then true else false) of { inl x => 1; inr y => 2 } # "" # if true then true else false
            : Int = case (if true then true else false) of { inl (x : Unit) => 1; inr (y : Unit) => 2 } # "" # ""
            : Int = open + open                                       # ""                # open
            """)
    void missingSitesOfTheOrdinaryCalculus(String definition, String byValue, String byName) {
        assertThat(missing(new Chiral(), Programs.lam(PRELUDE + definition), "cbv"))
                .isEqualTo(byValue);
        assertThat(missing(new Chiral(), Programs.lam(PRELUDE + definition), "cbn"))
                .isEqualTo(byName);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '#', quoteCharacter = '"', textBlock = """
            : Int = fst (lazy (1, 2))                                 # lazy (1, 2)       # ""
            : Int = let !x = !1 in x                                  # !1                # !1
            : Int = let !(x : Int) = !1 in x                          # ""                # ""
            : Int = let x = if true then 1 else 2 in x                # ""                # if true then 1 else 2
            : Int = let (x, y) = (1, 2) in x + y                      # ""                # (1, 2)
            """)
    void missingSitesOfTheLinearCalculus(String definition, String byValue, String byName) {
        assertThat(missing(new Chiral(), Programs.llam("def it " + definition), "cbv"))
                .isEqualTo(byValue);
        assertThat(missing(new Chiral(), Programs.llam("def it " + definition), "cbn"))
                .isEqualTo(byName);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '#', quoteCharacter = '"', textBlock = """
            : Int = let x = fst ((1, 2) : Int * Int) in x + x         # ""
            : Int = fst (1, 2)                                        # (1, 2)
            : Int = let x = absurd open in if true then x else x      # ""
            : Int = let x = absurd open in if true then x else 1      # x
            : Int = let x = absurd open in if x then x else x         # x
            : Int = case inl 1 of { inl x => x; inr y => y }          # ""
            : Int = open + open                                       # open
            """)
    void aVariableIsBoxedUnlessEveryPathUsesItOnce(String definition, String byValue) {
        Chiral chiral = new Chiral().withTarget(Target.LNL);
        assertThat(missing(chiral, Programs.lam(PRELUDE + definition), "cbv")).isEqualTo(byValue);
    }

    @Test
    void aSiteSaysWhereItsTypeComesFrom() {
        Source source = Programs.lam("assume f : Int -> Int\ndef it : Bool -> Int = \\x. f 1");
        assertThat(Programs.last(source, "cbv").sites())
                .extracting(site -> Programs.at(source, site.range()) + " " + site.status() + " from "
                        + Programs.at(source, site.from().orElseThrow()))
                .containsExactly("\\x. f 1 WRITTEN from Bool -> Int", "f 1 CARRIED from Int", "f CARRIED from f");
    }

    private static String missing(Chiral chiral, Source source, String discipline) {
        Result result = Programs.last(chiral, source, discipline);
        List<String> missing = result.sites().stream()
                .filter(site -> site.status() == Site.Status.MISSING)
                .map(site -> Programs.at(source, site.range()))
                .toList();
        assertThat(result.diagnostics())
                .filteredOn(fault -> fault.code() == Code.MISSING_ANNOTATION)
                .hasSameSizeAs(missing);
        assertThat(result.verdict()).isEqualTo(missing.isEmpty() ? Verdict.OK : Verdict.NEEDS_ANNOTATION);
        return String.join("; ", missing);
    }
}
