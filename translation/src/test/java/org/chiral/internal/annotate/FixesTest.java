package org.chiral.internal.annotate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chiral.Chiral;
import org.chiral.Diagnostic;
import org.chiral.Programs;
import org.chiral.Source;
import org.chiral.internal.driver.Disciplines;
import org.chiral.internal.driver.Remedies;
import org.chiral.internal.driver.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FixesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '"', textBlock = """
            cbn # def f = \\n. n + 1           # (n : Int)                # def f = \\(n : Int). n + 1
            cbv # def f = \\n. n + 1           # def f : Int -> Int = …   # def f : Int -> Int = \\n. n + 1
            cbv # eval (\\n. n + 1) 2          # (\\n. n + 1 : Int -> Int) # eval (\\n. n + 1 : Int -> Int) 2
            cbv # eval \\x y. x + y            # \\…. (\\y. x + y : Int -> Int) # eval \\x. (\\y. x + y : Int -> Int)
            cbv # eval /\\a b. 1               # /\\…. (/\\b. 1 : forall b. Int) # eval /\\a. (/\\b. 1 : forall b. Int)
            cbn # eval inl 1                   # (inl 1 : Int + A)        # type A¶eval (inl 1 : Int + A)
            cbn # assume x¶eval x + 1          # assume x : Int           # assume x : Int¶eval x + 1
            cbn # assume x¶eval fst x + 1      # assume x : Int * A       # assume x¶type A¶assume x : Int * A¶eval fst x + 1
            cbv # eval \\y. let x = if y then 1 else () in y # (let x = if y then 1 else () in y : Bool) # eval \\y. (let x = if y then 1 else () in y : Bool)
            standard     # eval (1, 2)         # ((1, 2) : Int * Int)     # eval ((1, 2) : Int * Int)
            cocontextual # def f : Int -> Int = \\x. x # (x : Int)        # def f : Int -> Int = \\x. (x : Int)
            """)
    void aMissingAnnotationOffersItsText(String discipline, String before, String label, String after) {
        Source source = Programs.lam(before.replace('¶', '\n'));
        Diagnostic missing = Programs.last(source, discipline).diagnostics().get(0);
        assertThat(missing.label()).isEqualTo("write `" + label + "`");
        Source fixed = Programs.lam(Programs.applied(source, missing.fix()));
        assertThat(fixed.text()).isEqualTo(after.replace('¶', '\n'));
        assertThat(new Chiral().check(fixed, discipline).accepted()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"cbv", "cbn", "standard", "cocontextual"})
    void whereNoTypeExistsItSaysWhy(String discipline) {
        List<Diagnostic> diagnostics =
                Programs.last(Programs.lam("def w = \\x. x x"), discipline).diagnostics();
        assertThat(diagnostics).allMatch(diagnostic -> diagnostic.fix().isEmpty());
        assertThat(diagnostics.get(0).notes())
                .contains("inference finds no type: `x` would need a type that contains itself, as in A = A -> B");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            cbv          # def twice : (Int -> Int) -> Int = \\f. f (f 1)
            cbn          # def twice = \\(f : Int -> Int). f (f 1)
            cocontextual # def twice = \\f. (f (f 1 : Int) : Int)
            """)
    void theRemedyOfAnItemHasFewAnnotations(String discipline, String after) {
        Source source = Programs.lam("def twice = \\f. f (f 1)");
        assertThat(Programs.applied(
                        source,
                        new Remedies(Disciplines.BUILT_IN, Settings.DEFAULT, source)
                                .of(Programs.last(source, discipline))))
                .isEqualTo(after);
    }

    @Test
    void aHugeTypeIsLeftToAnnotate() {
        String lets = IntStream.range(0, 200)
                .mapToObj(i -> "let x%d = (x%d, x%d) in ".formatted(i + 1, i, i))
                .collect(Collectors.joining());
        Diagnostic missing = Programs.last(Programs.lam("def big = let x0 = 1 in " + lets + "x200"), "cbv")
                .diagnostics()
                .get(0);
        assertThat(missing.fix()).isEmpty();
        assertThat(missing.notes()).anyMatch(note -> note.contains("chiral annotate"));
    }
}
