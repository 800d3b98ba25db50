package org.chiral.internal.infer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.chiral.Chiral;
import org.chiral.Programs;
import org.chiral.Report;
import org.chiral.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Inference over declared types, patterns and recursion. In the tables, ¶ is a line end. */
class DeclaredInferenceTest {
    private static final String PRELUDE = """
            infer
            data List a = Nil | Cons a (List a)
            data Nested a = Flat a | Nest (Nested (a * a))
            data State s a = State (s -> a * s)
            data Church = Church (forall a. (a -> a) -> a -> a)
            codata Stream a = { head : a; tail : Stream a }
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            def it = Cons 1                                             # List Int -> List Int
            def it l = case l of { Cons (x, inl y) _ => x + y; _ => 0 } # forall a. List (Int * (Int + a)) -> Int
            def it s = (s.head, s.tail.head + 1)                        # Stream Int -> Int * Int
            def rec it = { head = Nil; tail = it }                      # forall a. Stream (List a)
            def it (State f) k = State (\\s. let (x, t) = f s in (k x, t)) # forall a. forall b. forall c. State a b -> (b -> c) -> State a c
            def it (Church n) = Church (\\s z. s (n s z))               # Church -> Church
            def it = let e = Nil in (Cons 1 e, Cons () e)               # List Int * List Unit
            def it = let rec n l = case l of { Nil => 0; Cons _ r => n r } in n (Cons 1 Nil) + n (Cons () Nil) # Int
            def rec it : forall a. Nested a -> Int = \\n. case n of { Flat _ => 0; Nest m => 1 + it m } # forall a. Nested a -> Int
            def rec f x y = if x then y else it y Nil¶def rec it y z = case z of { Nil => f true y; _ => y } # forall a. forall b. a -> List b -> a
            def rec f x = (it x, it 1)¶def rec it x = x                 # forall a. a -> a
            """)
    void anItemGetsItsPrincipalTypeAndPassesOnceThatIsWritten(String items, String type) {
        Source source = Programs.lam(PRELUDE + items.replace('¶', '\n'));
        for (String discipline : List.of("cbv", "cbn", "standard")) {
            String annotated =
                    new Chiral().annotate(source, discipline).source().text();
            for (Source version : List.of(source, Programs.lam(annotated.substring("infer".length())))) {
                Report report = new Chiral().check(version, discipline);
                assertThat(report.accepted())
                        .as("%s%n%s", discipline, version.text())
                        .isTrue();
                assertThat(Programs.result(report, "it").type().orElseThrow().written())
                        .isEqualTo(type);
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            def it = Cons 1 (Cons true Nil)                                       # true    # field 1 of `Cons` must have type Int
            def it s = s.head + s.tail                                            # s.tail  # has type Stream Int
            def it = (Cons 1 Nil).head                                            # Cons 1 Nil # what has the field `head`
            def rec it n = { head = n; tail = n + 1 }                             # n + 1   # the field `tail` must have type Stream Int
            def it l = case l of { Nil => Nil; Cons x _ => x + 1 }                # x + 1   # Int
            def it l = case l of { Nil => Cons 0; Cons x r => Cons x r }          # Cons 0  # is a function
            def rec it l = case l of { Nil => Nil; Cons x r => Cons (it r) x }    # it r    # an infinite type to be field 1 of `Cons`
            def rec f x = Cons x (it x) def rec it x = f (Cons x Nil)             # x       # an infinite type
            def rec it n = case n of { Flat _ => 0; Nest m => it m }              # m       # an infinite type
            """)
    void aSlipIsReportedOnceWhereItWasMade(String item, String place, String words) {
        Source source = Programs.lam(PRELUDE + item);
        for (String embedding : List.of("cbv", "cbn")) {
            assertThat(Programs.last(source, embedding).diagnostics())
                    .as(embedding)
                    .singleElement()
                    .satisfies(fault -> {
                        assertThat(Programs.at(source, fault.range())).isEqualTo(place);
                        assertThat(fault.message()).contains(words);
                    });
        }
    }

    @Test
    void anEvalThatNeedsNoAnnotationStillShowsItsType() {
        Source source = Programs.lam(PRELUDE + "eval let e = Nil in (Cons 1 e, Cons () e)");
        assertThat(Programs.last(source, "cbv").type().orElseThrow().written()).isEqualTo("List Int * List Unit");
    }

    @Test
    void aFixDoesNotBreakARunOfDefinitions() {
        String run = "def rec f (n : Int) : Int = g n\ndef rec g (n : Int) : Int = (\\%s. f n) Nil";
        Source source = Programs.lam("data List a = Nil\n" + run.formatted("x"));
        assertThat(Programs.applied(
                        source,
                        Programs.last(source, "cbn").diagnostics().get(0).fix()))
                .isEqualTo("data List a = Nil\ntype A\n" + run.formatted("(x : List A)"));
    }
}
