package org.chiral.internal.direct;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chiral.Chiral;
import org.chiral.Diagnostic;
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
            data Colour = Red | Mix Int Colour
            data List a = Nil | Cons a (List a)
            codata Clock = { now : Int; next : Clock }
            codata Two a = { one : a; two : a }
            assume a : A
            assume f : A -> B
            assume s : A + B
            assume p : A * B
            assume v : Void
            assume l : List A
            assume o : Two A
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
            data    # : List A = Cons a Nil                                  # List A
            data    # = Cons a Nil                                           # missing-annotation Cons a Nil
            data    # : List B = Cons (f a) (Cons a Nil)                     # mismatch a
            data    # : Colour = Nil                                         # mismatch Nil
            data    # : List A -> List A = Cons a                            # List A -> List A
            data    # : List B -> List A = Cons a                            # mismatch Cons a
            data    # : List A = Cons a                                      # mismatch Cons a
            data    # = Mix 1                                                # Colour -> Colour
            codata  # : Two A = { two = a; one = a }                         # Two A
            codata  # : Two A = { two = f a; one = a }                       # mismatch f a
            codata  # = { one = a; two = a }                                 # missing-annotation { one = a; two = a }
            codata  # = \\(c : Clock). { now = 1; next = c }                  # Clock -> Clock
            field   # = o.one                                                # A
            field   # = l.one                                                # mismatch l
            field   # : A = { one = a; two = a }.one                         # missing-annotation { one = a; two = a }
            field   # = \\(c : Clock). (if true then c else c.next).now       # Clock -> Int
            match   # : A = case l of { Cons _ (Cons x _) => x; _ => a }     # A
            match   # : B = case l of { Cons x _ => x; Nil => f a }          # mismatch x
            match   # = case l of { Cons x _ => x; Nil => a }                # missing-annotation case l of { Cons x _ => x; Nil => a }
            match   # : A = case l of { Cons 0 _ => a; _ => a }              # mismatch 0
            match   # : A = case p of { Nil => a; _ => a }                   # mismatch Nil
            match   # : A = case Nil of { Nil => a; _ => a }                 # missing-annotation Nil
            match   # : A = case Nil of { (Nil : List A) => a; _ => a }      # A
            match   # : A = case (1, Red) of { (0, _) => a; (_, Red) => a; _ => a } # A
            match   # : A = case l of { Cons x _ => x }                      # missing-case case l
            match   # = let ((x : A), (), 0) = (a, (), 1) in x               # missing-case ((x : A), (), 0)
            match   # = let ((x : A), (), (y : B)) = (a, (), f a) in y       # B
            rec     # = let rec g (n : Int) = g n + 1 in g 1                 # missing-annotation g
            lacks   # : A = letcc k in a                                     # unsupported letcc k in a
            lacks   # : A = throw k a                                        # unsupported throw k a / unbound k
            """)
    void rules(String rule, String definition, String expected) {
        assertThat(Cases.outcome(Programs.lam(PRELUDE + definition), "standard"))
                .as(rule)
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            def it : Int = case l of { Mix _ _ => 0; _ => 1 } # `l` has type List A, but here it must have type Colour
            def it : Int = case l of { Cons Nil _ => 0; _ => 1 } # the pattern `Nil` is for List _, but the value that it receives has type A
            def it : List A = Cons a                          # `Cons a` has type List _ -> List _, but here it must have type List A
            def rec it (n : Int) = it n + 1                   # the type of the body of this definition is needed
            """)
    void aMessageIsInTheUsersTerms(String definition, String message) {
        assertThat(Programs.last(Programs.lam(PRELUDE + "= 0\n" + definition), "standard")
                        .diagnostics())
                .extracting(Diagnostic::message)
                .containsExactly(message);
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
