package org.chiral.semantics.internal.reference;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chiral.Language;
import org.chiral.Source;
import org.chiral.core.internal.DeepStack;
import org.chiral.internal.read.Document;
import org.chiral.internal.read.SurfaceReader;
import org.chiral.surface.Item;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A reference that accepted too much would hide an unsound embedding. */
class ReferenceTest {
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
            """)
    void linearity(boolean linear, String term) {
        assertThat(acceptsLast(Language.LLAM, "eval " + term)).isEqualTo(linear);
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
