package org.chiral.internal.blame;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.chiral.Chiral;
import org.chiral.Diagnostic;
import org.chiral.Programs;
import org.chiral.Report;
import org.chiral.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A message names the cause of its fault, and tells its types apart. In the tables, ¶ is a line end. */
class CausesTest {
    @ParameterizedTest
    @ValueSource(strings = {"cbv", "cbn", "standard"})
    void eachFaultyLineGetsOneMessageWithItsCause(String discipline) throws IOException {
        List<Diagnostic> diagnostics = diagnostics(Programs.fault("misleading-hints"), discipline);
        assertThat(diagnostics)
                .map(diagnostic -> diagnostic.range().line() + ": " + diagnostic.message())
                .containsExactlyInAnyOrder(
                        "3: there is no `import`: a program is one file, with no modules",
                        "4: `L` is used in its own definition, but a `type` is only another name for a type",
                        "5: there are no existential types",
                        "6: there are no built-in lists, and no `::`",
                        "7: `late` is used above its definition",
                        "9: `\\x. x` is a function, but here it must have type forall a. a -> a");
        assertThat(diagnostics.get(5).notes().get(0)).endsWith("only inference adds: write `/\\a. \\x. x`");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            assume x : T¶type T                 # `T` is used above its definition
            def ab = 1¶eval ac¶assume ac : Int  # `ac` is used above its definition
            type L a = a * L a                  # `L` is used in its own definition, but a `type` is only another name for a type
            type A¶type B = A¶open List         # there is no `open`: a program is one file, with no modules
            def f : Int = 1¶g 2                 # `g` is not defined
            """)
    void theSameCausesElsewhere(String program, String message) {
        assertThat(diagnostics(lam(program), "cbv")).map(Diagnostic::message).containsExactly(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            eval 7 mod 2                                         # a % b
            eval true and false                                  # a && b
            eval Just 1                                          # data Maybe a
            eval 1¶import Data.List                              # there is no `import`
            eval 1¶infer                                         # must come first
            data T = A deriving Show                             # there is no `deriving`
            data T = A¶deriving Show                             # there is no `deriving`
            data T = A String                                    # there are no strings
            data T = A a                                         # write `a` before the `=`
            def f (y:ys) : Int = 1                               # `:` gives a type
            assume g : Int -> Int¶eval (g . g : Int -> Int)      # to compose
            assume g : Int -> Int¶eval g -1                      # `f (-1)`
            def f (0 : Int) : Int = 1¶def f (n : Int) : Int = n  # to go by cases
            data T = A | B¶def f (x : T + T) : Int = case x of { inl A => 0; inr y => 1 } # `(A)`
            """)
    void aHabitThatParsesGetsOneMessageWithOurSpelling(String program, String hint) {
        assertThat(diagnostics(lam(program), "cbv"))
                .singleElement()
                .satisfies(it -> assertThat(it.message() + it.notes()).contains(hint));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "def id : forall a. a -> a = \\x. x",
                "def id : forall a. a -> a = \\(x : a). x",
                "def k : Int -> forall a b. a -> b -> a = \\n x y. x",
                "type a¶def f : a -> forall b. b -> a = \\(x : a). \\y. x",
                "type P = forall a. a -> a¶def f : forall a. a -> P = /\\a. \\x. \\y. let z : a = x in y"
            })
    void theMissingTypeAbstractionIsAFixThatWorks(String program) {
        for (String discipline : List.of("cbv", "cbn")) {
            Source source = lam(program);
            Source fixed = Programs.lam(Programs.applied(
                    source, diagnostics(source, discipline).get(0).fix()));
            assertThat(diagnostics(fixed, discipline)).as(fixed.text()).isEmpty();
        }
    }

    @Test
    void aParameterThatIsAPatternIsNamedByIt() {
        Diagnostic missing = diagnostics(lam("def f = \\(x, y). x + y"), "cbn").get(0);
        assertThat(missing.message()).isEqualTo("the type of the parameter `(x, y)` is needed");
        assertThat(missing.label()).isEqualTo("write `((x, y) : Int * Int)`");
    }

    @Test
    void aHiddenTypeHasANumber() throws IOException {
        Report report = new Chiral().check(Programs.fault("shadowed-type"), "cbn");
        assertThat(Programs.result(report, "g").type().orElseThrow().written()).isEqualTo("A -> A/1 * A");
        Diagnostic mismatch = Programs.result(report, "h").diagnostics().get(0);
        assertThat(mismatch.label()).isEqualTo("expected A, found A/1");
        assertThat(mismatch.related())
                .anyMatch(other -> other.range().line() == 3 && other.message().startsWith("A/1 is"));
    }

    @Test
    void theHintForAHiddenTypeSaysWhatToDeclare() throws IOException {
        Source source = Programs.fault("shadowed-type");
        Diagnostic hint = Programs.result(new Chiral().check(source, "cbv"), "e")
                .diagnostics()
                .get(0);
        assertThat(hint.label()).isEqualTo("write `def e : A1 * A1 = …`");
        assertThat(hint.related()).singleElement().satisfies(other -> {
            assertThat(other.range().line()).isEqualTo(3);
            assertThat(other.message()).endsWith("write `type A1 = A` on the next line");
        });
        Report followed = new Chiral().check(Programs.lam(Programs.applied(source, hint.fix())), "cbv");
        assertThat(Programs.result(followed, "e").type().orElseThrow().written())
                .isEqualTo("A1 * A1");
        assertThat(Programs.result(followed, "e").diagnostics()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            type N = Int¶assume n : N¶type N = Bool¶def m : N = n             # expected N, found Int
            type F a = a * a¶assume n : F Int¶type F a = a + a¶def m : F Int = n # expected F Int, found Int * Int
            type A¶assume x : A¶type A¶assume y : A¶type A¶def m : A = y       # expected A, found A/2
            """)
    void twoTypesOfOneNameAreToldApart(String program, String label) {
        for (String discipline : List.of("cbv", "cbn", "standard")) {
            String found = diagnostics(lam(program), discipline).get(0).label();
            assertThat(found).as(discipline).isEqualTo(label);
        }
    }

    @Test
    void twoVariablesOfOneNameAreToldApart() {
        Source source = lam("def f = /\\a. \\(x : a). /\\a. (x : a)");
        assertThat(diagnostics(source, "cbn").get(0).label()).isEqualTo("expected a, found a/2");
        Source declared = lam("type a¶assume x : a¶def f : forall a. a = /\\a. x");
        assertThat(diagnostics(declared, "cbn").get(0).label()).isEqualTo("expected a/2, found a");
    }

    @Test
    void longTypesAreToldApartWhereTheyDiffer() {
        String start = "Int -> ".repeat(40);
        assertThat(diagnostics(lam("assume f : " + start + "Unit¶def g : " + start + "Int = f"), "standard")
                        .get(0)
                        .notes())
                .contains("the types differ past the `…`, where one has Unit and the other Int");
    }

    private static Source lam(String program) {
        return Programs.lam(program.replace('¶', '\n'));
    }

    private static List<Diagnostic> diagnostics(Source source, String discipline) {
        Report report = new Chiral().check(source, discipline);
        return Stream.concat(
                        report.diagnostics().stream(),
                        report.results().stream().flatMap(result -> result.diagnostics().stream()))
                .toList();
    }
}
