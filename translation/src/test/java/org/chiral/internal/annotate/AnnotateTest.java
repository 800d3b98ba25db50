package org.chiral.internal.annotate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chiral.Annotated;
import org.chiral.Chiral;
import org.chiral.Diagnostic;
import org.chiral.Programs;
import org.chiral.Report;
import org.chiral.Source;
import org.chiral.Target;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the tables, ¶ is a line end. Each output must also pass without inference, and be its own output. */
class AnnotateTest {
    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '"', textBlock = """
            cbn # def id = \\x. x                     # def id = /\\a. \\(x : a). x
            cbv # def id = \\x. x                     # def id : forall a. a -> a = /\\a. \\x. x
            cbn # def k = \\x y. x -- drops y         # def k : forall a. forall b. a -> b -> a = /\\a b. \\x y. x -- drops y
            cbn # eval \\x : Int. \\y. x + y          # eval \\x : Int. \\(y : Int). x + y
            cbn # eval \\(x : Int) {- ( -} y. x + y   # eval \\(x : Int) {- ( -} (y : Int). x + y
            cbv # eval (\\x. x) 1                     # eval (\\x. x : Int -> Int) 1
            cbn # eval (\\x. x) 1                     # eval (\\(x : Int). x) 1
            cbv # eval let f = \\x. x in f (f 1)      # eval let f : forall t1. t1 -> t1 = /\\t1. \\x. x in f [Int] (f [Int] 1)
            cbv # def add (x) y = x + y {- = -}       # def add (x : Int) (y : Int) : Int = x + y {- = -}
            cbv # def k x y {- r -} : Int = x         # def k : forall a. Int -> a -> Int = /\\a. \\x y {- r -}. (x : Int)
            cbv # eval let f n = n + 1 in f (f 1)     # eval let f (n : Int) : Int = n + 1 in f (f 1)
            cbn # def k : forall b a. a -> b -> a = \\x y. x # def k : forall b a. a -> b -> a = /\\b a. \\x y. x
            cbn # data L a = N (M a)¶data M a = E¶def n : L Int = N E¶data L = K¶eval (\\x. x) n # data L a = N (M a)¶data M a = E¶type L1 a = L a¶def n : L Int = N E¶data L = K¶eval (\\(x : L1 Int). x) n
            cbn # data U = U¶def f U (a, b) = a       # data U = U¶def f : forall a. forall b. U -> a * b -> a = /\\a b. \\(U) (a, b). a
            standard # def f (x : Int) y = x + y      # def f (x : Int) = (\\y. x + y : Int -> Int)
            cbv # eval \\x. x                         # type A¶eval (\\x. x : A -> A)
            cbn # type A¶eval inl 1¶type B            # type A¶type C¶eval (inl 1 : Int + C)¶type B
            cbn # eval let s = inl 1 in case s of { inl x => x; inr y => y } # eval let s : Int + Int = inl 1 in case s of { inl x => x; inr y => y }
            cbv # def f : Int -> Int = \\x. x         # def f : Int -> Int = \\x. x
            cbn # def id = \\x. x¶eval (id 1, id id (id) 2) # def id = /\\a. \\(x : a). x¶eval (id [Int] 1, id [(Int -> Int) -> Int -> Int] (id [Int -> Int]) (id [Int]) 2)
            cbn # eval (/\\a. \\(x : a). x) 1         # eval ((/\\a. \\(x : a). x) [Int]) 1
            cbn # assume f¶eval f 1                   # type A¶assume f : Int -> A¶eval f 1
            cbn # assume x¶eval x + 1¶eval x - 1¶eval let () = x in 1 # assume x : Int¶eval x + 1¶eval x - 1¶assume x : Unit¶eval let () = x in 1
            cbv # assume f¶def n = f 1 + 2            # assume f¶def n = (f : Int -> Int) 1 + 2
            cbn # type A¶assume a : A¶type A¶eval (\\x. x) a # type A¶type A1 = A¶assume a : A¶type A¶eval (\\(x : A1). x) a
            cbn # type N = Int¶assume n : N¶eval (\\x. x) n # type N = Int¶assume n : N¶eval (\\(x : N). x) n
            cbn # type N = Int¶assume n : N¶type N = Bool¶eval (\\x. x) n # type N = Int¶assume n : N¶type N = Bool¶eval (\\(x : Int). x) n
            cbn # type a¶assume z : a¶eval /\\a. (\\x. x) z # type a¶type a1 = a¶assume z : a¶eval /\\a. (\\(x : a1). x) z
            cbn # eval /\\a. \\(x : a). /\\a. \\(y : a). (\\z. z) x # eval /\\a. \\(x : a). /\\a1. \\(y : a1). (\\(z : a). z) x
            standard # eval \\(x : Int) y. x + y      # eval \\(x : Int). (\\y. x + y : Int -> Int)
            cocontextual # def f = \\g. g 1 + 1       # def f = \\g. g 1 + 1
            cocontextual # def f = \\g x. g x + x     # def f = \\g x. g (x : Int) + x
            """)
    void onlyWhatIsLackingIsInserted(String discipline, String before, String after) {
        assertThat(annotated(new Chiral(), Programs.lam(before.replace('¶', '\n')), discipline))
                .isEqualTo(after.replace('¶', '\n'));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            eval 1 -- a¶-- b¶{- c¶¶-}¶eval \\x. x # eval 1 -- a¶type A¶-- b¶{- c¶¶-}¶eval \\(x : A). x
            -- a¶¶  -- b¶  eval \\x. x -- c       # -- a¶¶type A¶  -- b¶  eval \\(x : A). x -- c
            -- a¶¶eval \\x. x                     # -- a¶¶type A¶eval \\(x : A). x
            eval 1 {- a¶-} eval \\x. x            # eval 1 {- a¶-} type A¶eval \\(x : A). x
            type A -- a¶assume a : A¶type A¶eval (\\x. x) a # type A -- a¶type A1 = A¶assume a : A¶type A¶eval (\\(x : A1). x) a
            type A {- a -} assume a : A¶type A¶eval (\\x. x) a # type A {- a -}¶type A1 = A assume a : A¶type A¶eval (\\(x : A1). x) a
            """)
    void commentsStayWithTheirItems(String before, String after) {
        for (String end : List.of("\n", "\r\n", "\r")) {
            assertThat(annotated(new Chiral(), Programs.lam(before.replace("¶", end)), "cbn"))
                    .isEqualTo(after.replace("¶", end));
        }
    }

    @Test
    void aDeclarationGoesAboveTheCommentInAFixToo() throws IOException {
        Source source = Programs.fault("annotate-comment");
        String expected = "type A\n" + source.text().replace("\\x.", "\\(x : A).");
        assertThat(annotated(new Chiral(), source, "cbn")).isEqualTo(expected);
        assertThat(Programs.applied(
                        source,
                        Programs.last(source, "cbn").diagnostics().get(0).fix()))
                .isEqualTo(expected);
    }

    @Test
    void anAnnotationThatWouldBreakAnotherItemIsWithheld() throws IOException {
        String text = Programs.fault("annotate-breaks").text();
        Source source = Programs.lam(text + "def g = \\n. n + 1");
        for (Annotated annotated : List.of(new Chiral().annotate(source), new Chiral().annotate(source, "cbv"))) {
            assertThat(annotated.source().text()).isEqualTo(text + "def g : Int -> Int = \\n. n + 1");
            assertThat(new Chiral().check(annotated.source(), "cbn").accepted()).isTrue();
            assertThat(annotated.report().diagnostics()).singleElement().satisfies(why -> {
                assertThat(why.message())
                        .isEqualTo("this item is not annotated by value, since another would then be rejected by name");
                assertThat(Programs.at(source, why.range())).isEqualTo("bang");
                assertThat(Programs.at(source, why.related().get(0).range())).isEqualTo("f");
            });
        }
    }

    @Test
    void aRejectedItemKeepsItsOpenVariableOpen() {
        String last = "def b : Bool = let z = if true then 1 else () in x";
        assertThat(new Chiral()
                        .annotate(Programs.lam("assume x\ndef a : Int = x\n" + last), "cbn")
                        .source()
                        .text())
                .isEqualTo("assume x : Int\ndef a : Int = x\nassume x\n" + last);
    }

    @Test
    void lineEndsAreKept() {
        assertThat(annotated(new Chiral(), Programs.llam("-- one\r\neval \\x. x\r\n"), "cbn"))
                .isEqualTo("type A\r\n-- one\r\neval \\(x : A). x\r\n");
    }

    @Test
    void aRejectedItemIsLeftAloneAndReported() {
        Annotated annotated =
                new Chiral().annotate(Programs.lam("def w = \\x. x x\ndef broken = (\ndef f = \\n. n + 1"));
        assertThat(annotated.source().text())
                .isEqualTo("def w = \\x. x x\ndef broken = (\ndef f : Int -> Int = \\n. n + 1");
        assertThat(annotated.report().accepted()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"cbv, L", "cbn, L", "cbv, LNL", "standard, L", "cocontextual, L"})
    void aTypeWithTwoToTheTwoHundredLeavesIsNamedAndNotUnfolded(String discipline, Target target) {
        String lets = IntStream.range(0, 200)
                .mapToObj(i -> "let x%d = (x%d, x%d) in ".formatted(i + 1, i, i))
                .collect(Collectors.joining());
        Source source = Programs.lam("def big = \\x0. " + lets + "(\\y. y) x200");
        assertThat(annotated(new Chiral().withTarget(target), source, discipline))
                .contains("type T1")
                .hasSizeLessThan(100_000);
    }

    @Test
    void aFileIsNotTakenPastALimit() {
        Source source = Programs.lam("def f = " + "(".repeat(20_000) + "\\x. x" + ")".repeat(20_000));
        Annotated annotated = new Chiral().annotate(source, "cbn");
        assertThat(annotated.source()).isEqualTo(source);
        assertThat(annotated.report().diagnostics())
                .singleElement()
                .extracting(Diagnostic::message)
                .asString()
                .startsWith("with its annotations, ");
    }

    private static String annotated(Chiral chiral, Source source, String discipline) {
        Annotated annotated = chiral.annotate(source, discipline);
        assertThat(annotated.report().accepted()).isTrue();
        Report report = chiral.check(annotated.source(), discipline);
        assertThat(report.accepted()).as(annotated.source().text()).isTrue();
        assertThat(chiral.annotate(annotated.source(), discipline).source()).isEqualTo(annotated.source());
        return annotated.source().text();
    }
}
