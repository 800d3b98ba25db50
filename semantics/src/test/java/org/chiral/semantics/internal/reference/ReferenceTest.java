package org.chiral.semantics.internal.reference;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiral.Language;
import org.chiral.Source;
import org.chiral.core.internal.DeepStack;
import org.chiral.internal.equations.EvaluationOrder;
import org.chiral.internal.read.Document;
import org.chiral.internal.read.SurfaceReader;
import org.chiral.surface.Item;
import org.chiral.surface.SurfaceType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A reference that accepted too much would hide an unsound embedding. */
class ReferenceTest {
    private static final String DECLARATIONS = """
            data List a = Nil | Cons a (List a)
            data Box = Box Int Int
            codata Two a = { one : a; two : Int }
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            true  # eval \\f x. f (f x)
            false # eval \\x. x x
            false # eval \\x y. if true then x else (y, (x, y))
            true  # def id : forall a. a -> a = /\\b. \\x. x
            false # def id : forall a. a -> a = /\\b. \\x. 1
            true  # def k = /\\a. /\\b. \\(x : a) (y : b). x  eval k [Int] [Unit] 1 () + 1
            false # def k = /\\a. /\\b. \\(x : a) (y : b). x  eval k [Int] [Unit] () 1
            false # eval \\x. /\\a. (x : a)
            false # eval \\x. /\\a. \\(y : a). if true then x else (y, y)
            false # eval \\x. /\\a. \\y. (if true then x else (y, y), (y : a))
            false # eval \\x. /\\a. (x : forall b. b -> a)
            true  # eval \\x. /\\a. (x : forall b. b -> b)
            false # eval letcc k in /\\a. \\(y : a). throw k y
            false # assume x  eval /\\a. (x : a)
            true  # type A  assume x  eval /\\a. (x : A)
            true  # type A = Int  type P a = A * a  type A = Unit  def p : P A = (1, ())
            false # type P a = a * a  def p : P = (1, 1)
            """)
    void types(boolean wellTyped, String program) {
        assertThat(acceptsLast(Language.LAM, program)).isEqualTo(wellTyped);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            true  # \\x y. (y, x)
            false # \\x. (x, x)
            false # \\x y. x
            true  # \\x. lazy (x, x)
            false # \\x y. lazy (x, y)
            true  # \\b x. if b then x else x
            false # \\b x. if b then x else 1
            true  # \\v x. absurd v
            true  # \\b v x. if b then absurd v else (v, x)
            false # \\b v x. if b then (absurd v : Int -o Void) x else v
            false # \\v x. (absurd v, (x, x))
            false # \\x. !x
            false # \\x b. let !v = b in !(absurd v)
            true  # \\b. let !x = b in (x, !x)
            false # \\p. let (x, y) = p in x
            true  # \\l y. case l of { Nil => Cons y Nil; Cons x r => Cons x (Cons y r) }
            false # \\l y. case l of { Nil => Nil; Cons x r => Cons x (Cons y r) }
            false # \\l. case l of { Nil => Nil; Cons _ r => r }
            true  # \\x. { one = x; two = x }
            false # \\x. { one = x; two = 1 }
            false # \\x. let rec f n = f (n + x) in f 1
            true  # /\\a. \\(x : a). x
            """)
    void linearity(boolean linear, String term) {
        assertThat(acceptsLast(Language.LLAM, DECLARATIONS + "eval " + term)).isEqualTo(linear);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            true  # eval (Cons 1 Nil, Cons true)
            false # eval Cons 1 (Cons true Nil)
            false # eval Box 1 2 3
            false # data Other a = None  def x : Other Int = Nil
            false # def x : List = Nil
            true  # eval \\l. case l of { Cons 1 Nil => 0; Cons _ _ => 1; Nil => 2 }
            false # eval \\l. case l of { Cons 1 _ => 0; Nil => 2 }
            false # eval \\l. case l of { Cons _ => 0; Nil => 2 }
            false # eval \\l. case l of { Box _ _ => 0; Nil => 1; _ => 2 }
            false # eval \\l. case l of { Cons true _ => 0; Cons 1 _ => 1; _ => 2 }
            true  # eval \\p. case p of { (true, _) => 0; (_, true) => 1; (inr (), false) => 2 }
            false # eval \\p. case p of { (true, _) => 0; (_, true) => 1; (true, false) => 2 }
            true  # eval { two = 1; one = () }.two + 1
            false # eval { two = 1; one = () }.one + 1
            false # eval { one = 1 }
            false # eval { one = 1; one = 2 }
            true  # data A = A B  data B = B A  eval \\(A (B a)). (a : A)
            false # data A = A B  type T  data B = B A  eval A
            true  # type B = Int  data A = A B  data B = B A  eval A 1
            true  # def rec f n = g n + 1  def rec g n = f 0  eval g 1
            false # def rec f n = g n + 1  def rec g n = true
            """)
    void declaredTypes(boolean wellTyped, String program) {
        assertThat(acceptsLast(Language.LAM, DECLARATIONS + program)).isEqualTo(wellTyped);
    }

    /** Each gives what is printed, and then the value. */
    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            lam  # case Box (print 1) (print 2) of { Box 0 _ => 10; Box 1 _ => 30; _ => 40 } # 1 2 30 # 2 1 30 # 1 30
            lam  # case print 4 of { 0 => 0; 1 => 1; n => n + n }                        # 4 8    # 4 8    # 4 4 4 8
            llam # case print 4 of { 0 => 0; 1 => 1; n => n + 1 }                        # 4 5    # 4 5    # 4 5
            lam  # case (print 1, print 2) of { (_, 0) => 0; (0, 0) => 1; _ => 2 }       # 1 2 2  # 2 1 2  # 2 1 2
            lam  # let (x, y, z) = (if print 1 < 2 then (3, 4, 5) else (6, 7, 8)) in 0   # 1 0    # 1 0    # 0
            lam  # let f = Box (print 1) in let (Box x _) = f 2 in let (Box y _) = f 3 in x + y # 1 2 # 1 2 # 1 1 2
            lam  # let o = { two = print 2; one = print 1 } in o.two - o.one * o.two     # 2 1 2 0 # 2 1 2 0 # 2 1 2 0
            lam  # (-7) / 2 * 100 + 7 % (-2) * 10 + 7 / 0 + 3 % 0                        # -407   # -407   # -407
            """)
    void runs(String extension, String term, String byValue, String rightToLeft, String byName) {
        Language language = extension.equals("lam") ? Language.LAM : Language.LLAM;
        Document<Item> document = new SurfaceReader().read(new Source("a", language, DECLARATIONS + "eval " + term));
        assertThat(Stream.of(EvaluationOrder.values())
                        .map(order -> DeepStack.call(() -> new Reference(document.items(), language)
                                .run(document.items().size() - 1, SurfaceType.INT, order)
                                .orElseThrow()))
                        .map(answer ->
                                answer.printed().stream().map(n -> n + " ").collect(Collectors.joining())
                                        + answer.value()))
                .containsExactly(byValue, rightToLeft, byName);
    }

    @Test
    void aliasesWithParametersAreNotUnfolded() {
        String aliases = IntStream.range(0, 200)
                .mapToObj(i -> "type T%2$d a = T%1$d a * T%1$d a\n".formatted(i, i + 1))
                .collect(Collectors.joining("", "type T0 a = a\n", ""));

        assertThat(acceptsLast(Language.LAM, aliases + "def f = /\\a. \\(x : T200 a). x eval f [Int]"))
                .isTrue();
    }

    private static boolean acceptsLast(Language language, String program) {
        Document<Item> document = new SurfaceReader().read(new Source("a", language, program));
        assertThat(document.findings()).isEmpty();
        return DeepStack.call(() -> new Reference(document.items(), language)
                .accepts(document.items().size() - 1));
    }
}
