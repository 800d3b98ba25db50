package org.chiral.internal.direct;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chiral.Chiral;
import org.chiral.Discipline;
import org.chiral.Programs;
import org.chiral.Source;
import org.chiral.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StandardTest {
    private static final String PRELUDE = """
            type A
            type B
            assume a : A
            assume f : A -> B
            assume s : A + B
            assume p : A * B
            assume v : Void
            assume id : forall t. t -> t
            assume open
            def it\s""";

    @ParameterizedTest(name = "{0} {1}")
    @CsvSource(delimiter = '#', quoteCharacter = '"', textBlock = """
            Var     # = a                                                    # A
            Var     # = open                                                 # missing-annotation open
            Var     # = nowhere                                              # unbound nowhere
            →-intro # : A -> A = \\x. x                                       # A -> A
            →-intro # : A = \\x. x                                            # mismatch \\x. x
            →-intro # = \\x. x                                                # missing-annotation \\x. x
            →-elim  # = f a                                                  # B
            →-elim  # = a a                                                  # mismatch a
            →-elim  # = f p                                                  # mismatch p
            →-elim  # : A = (\\x. x) a                                        # missing-annotation \\x. x
            ↑       # = (\\x. x : A -> A) a                                   # A
            ↓       # : A = f a                                              # mismatch f a
            1-intro # : Unit = ()                                            # Unit
            1-intro # : A = ()                                               # mismatch ()
            1-intro # = ()                                                   # missing-annotation ()
            ×-intro # : A * B = (a, f a)                                     # A * B
            ×-intro # : A * A = (a, f a)                                     # mismatch f a
            ×-intro # = (a, a)                                               # missing-annotation (a, a)
            ×-elim  # = snd p                                                # B
            ×-elim  # = fst s                                                # mismatch s
            0-elim  # : A = absurd v                                         # A
            0-elim  # : A = absurd a                                         # mismatch a
            +-intro # : B + A = inr a                                        # B + A
            +-intro # : B + A = inl a                                        # mismatch a
            +-elim  # : B = case s of { inl x => f x; inr y => y }           # B
            +-elim  # : B = case s of { inl x => x; inr y => y }             # mismatch x
            +-elim  # : A = case inl a of { inl x => x; inr y => a }         # missing-annotation inl a
            +-elim  # : A = case inl a of { inl (x : A) => x; inr (y : B) => a } # A
            ∀-intro # : forall b. b -> b = /\\c. \\x. (x : c)                  # forall b. b -> b
            ∀-intro # : forall b. b -> A = /\\c. \\x. x                        # mismatch x
            ∀-intro # = /\\c. \\(x : c). x                                     # forall c. c -> c
            ∀-elim  # = id [A] a                                             # A
            ∀-elim  # = f [A]                                                # mismatch f
            ∀       # : forall b. b -> b = id                                # forall b. b -> b
            binder  # : A -> B = \\(x : B). x                                 # mismatch (x : B)
            let     # = let x = a in let (y, z) = p in z                     # B
            let     # : Int = let g = \\x. x in 1                             # missing-annotation \\x. x
            let     # = let rec g : Int -> Int = \\n. g (n - 1) in g 1        # Int
            let     # : A = let () = a in a                                  # mismatch a
            if      # : Int = if 1 < 2 then print 3 else 4                   # Int
            if      # : Int = if 1 then 3 else 4                             # mismatch 1
            lacks   # : A = letcc k in a                                     # unsupported letcc k in a
            lacks   # : A = throw k a                                        # unsupported throw k a / unbound k
            """)
    void rules(String rule, String definition, String expected) {
        assertThat(Cases.outcome(Programs.lam(PRELUDE + definition), "standard"))
                .as(rule)
                .isEqualTo(expected);
    }

    @Test
    void theLinearCalculusLacksIt() {
        Source source = Programs.llam("def one : Int = 1");
        assertThat(Programs.last(source, "standard").verdict()).isEqualTo(Verdict.UNSUPPORTED);
        assertThat(new Chiral().compare(source).disciplines())
                .extracting(Discipline::name)
                .containsExactly("cbv", "cbn", "cocontextual");
    }

    @Test
    void onlyAnUpshiftThatIsNeededIsASite() {
        assertThat(Programs.last(Programs.lam("def it = (\\x. (x : Int) : Int -> Int) (1 : Int)"), "standard")
                        .sites())
                .extracting(
                        site -> site.status() + " " + site.type().orElseThrow().canonical())
                .containsExactly("WRITTEN Int -> Int");
    }

    @Test
    void aMismatchPointsAtThePartOfTheSignature() {
        Source source = Programs.lam("def it : Int -> Bool = \\x. x");
        assertThat(Programs.last(source, "standard").diagnostics().get(0).related())
                .extracting(other -> Programs.at(source, other.range()))
                .containsExactly("Bool", "Int");
    }

    @Test
    void sharedTypesAreNotUnfolded() {
        String aliases = IntStream.range(0, 200)
                .mapToObj(i -> "type S%d = S%d * S%d\ntype T%d = T%d * T%d\n".formatted(i + 1, i, i, i + 1, i, i))
                .collect(Collectors.joining());
        Source source = Programs.lam("type S0 = Int\ntype T0 = Int\n" + aliases + "assume s : S200\ndef t : T200 = s");
        assertThat(new Chiral().compare(source).accepted()).isTrue();
    }
}
