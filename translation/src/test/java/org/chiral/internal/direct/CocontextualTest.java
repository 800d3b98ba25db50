package org.chiral.internal.direct;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chiral.Diagnostic;
import org.chiral.Programs;
import org.chiral.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CocontextualTest {
    private static final String PRELUDE = "type A\ntype B\nassume a : A\nassume p : A * B\n";

    @ParameterizedTest(name = "{0} {1}")
    @CsvSource(delimiter = '#', quoteCharacter = '"', textBlock = """
            Var     # : A = a                                                # A
            Var     # : B = a                                                # mismatch a
            Var     # = a                                                    # missing-annotation a
            ⊸-intro # = \\x. (x : A)                                          # A -o A
            ⊸-intro # : A -o A = \\x. x                                       # missing-annotation x
            ⊸-intro # = \\x. ()                                               # linear-dropped x
            ⊸-elim  # = \\f x. (f (x : A) : B)                                # (A -o B) -o A -o B
            ⊸-elim  # = \\f x. (f x : B)                                      # missing-annotation x
            ↑       # = (() : Unit)                                          # Unit
            ↓       # : A = ()                                               # mismatch ()
            I-intro # = ()                                                   # Unit
            I-elim  # = \\u. let () = u in 1                                  # Unit -o Int
            I-elim  # = let () = a in 1                                      # mismatch a
            ⊗-intro # = \\x y. ((y : B), (x : A))                             # A -o B -o B * A
            ⊗-intro # = \\x. ((x : A), (x : A))                               # linear-copied x
            ⊗-elim  # = \\q. let (x, y) = q in ((y : B), (x : A))             # A * B -o B * A
            ⊗-elim  # = let (x, y) = p in ((y : A), (x : A))                 # mismatch p
            if      # = \\b n. if b then n + 1 else n - 1                     # Bool -o Int -o Int
            if      # = \\b n. if b then n + 1 else 0                         # linear-branches 0
            rec     # rec : Int -o Int = \\n. it (n + 0) + it 1               # Int -o Int
            lacks   # : A + B = inl a                                        # unsupported inl a
            lacks   # : !A = !a                                              # unsupported !a
            lacks   # : A & A = lazy (a, a)                                  # unsupported lazy (a, a)
            """)
    void linearRules(String rule, String definition, String expected) {
        String item = definition.startsWith("rec") ? "def rec it" + definition.substring(3) : "def it " + definition;
        assertThat(Cases.outcome(Programs.llam(PRELUDE + item), "cocontextual"))
                .as(rule)
                .isEqualTo(expected);
    }

    @ParameterizedTest(name = "{0} {1}")
    @CsvSource(delimiter = '#', quoteCharacter = '"', textBlock = """
            Var          # : B = g (z : A)                                   # B, g : A -> B, z : A
            →-elim       # = \\f x. (f (f (x : A) : A) : A)                   # (A -> A) -> A -> A
            →-intro-keep # = \\x. x + x                                       # Int -> Int
            →-intro-drop # = \\x. 1                                           # _ -> Int
            ↓            # : A -> Int = \\x. 1                                # A -> Int
            ∧            # = \\x. ((x : A), (x : B))                          # conflicting-uses x
            ∧            # = \\q. (let (x, y) = q in x + 1, let (x, y) = q in (y : A)) # Int * A -> Int * A
            binder       # = \\(x : A). 1                                     # A -> Int
            binder       # = \\(x : A). x + 1                                 # mismatch x
            let          # : Int = let x = 1 in x                            # Int
            let          # = let x = () in x + 1                             # mismatch ()
            let          # = let rec h : Int -> Int = \\n. (h (n - 1) : Int) in h 1 + 1 # Int
            if           # = if z then \\x. 1 else \\x. x + 1                  # Int -> Int, z : Bool
            if           # = if z then 1 else ()                             # mismatch ()
            lacks        # : A = fst p                                       # unsupported fst p
            lacks        # : Int = case z of { inl x => 1; inr y => 2 }      # unsupported case z of { inl x => 1; inr y => 2 }
            lacks        # = /\\t. 1                                          # unsupported /\\t. 1
            lacks        # : A = letcc k in a                                # unsupported letcc k in a
            lacks        # : A = throw k a                                   # unsupported throw k a / unbound k
            """)
    void coDeBruijnRules(String rule, String definition, String expected) {
        Source source = Programs.lam(PRELUDE + "assume g\nassume z\ndef it " + definition);
        assertThat(Cases.outcome(source, "cocontextual")).as(rule).isEqualTo(expected);
    }

    @Test
    void theLaterOfTwoConflictingUsesIsBlamed() {
        Diagnostic conflict = Programs.last(Programs.lam("assume f\neval (f (f 1 : Bool) : Int)"), "cocontextual")
                .diagnostics()
                .get(0);
        assertThat(conflict.message()).isEqualTo("`f` is used as Bool -> Int and as Int -> Bool");
        assertThat(conflict.range().column()).isEqualTo(10);
        assertThat(conflict.related().get(0).range().column()).isEqualTo(7);
    }

    @Test
    void aDeepTermWithManyLiveVariablesIsChecked() {
        String lets = IntStream.range(0, 9_000)
                .mapToObj(i -> "let x" + i + " = 1 in ")
                .collect(Collectors.joining());
        String sum = IntStream.range(0, 9_000).mapToObj(i -> "x" + i).collect(Collectors.joining(" + "));
        assertThat(Cases.outcome(Programs.llam("def it = " + lets + sum), "cocontextual"))
                .isEqualTo("Int");
    }
}
