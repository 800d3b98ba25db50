package org.chiral.ide.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.chiral.ide.internal.api.Cancellation.NEVER;

import org.chiral.ide.internal.api.Extent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Definition, references and rename. */
class NamesTest {
    @Test
    void referencesRespectShadowing() {
        assertThat(Marked.lam("def ¦x = 1\neval (x, \\x. x)\ndef x = x\neval x").references())
                .isEqualTo("def «x» = 1\neval («x», \\x. x)\ndef x = «x»\neval x");
    }

    @Test
    void aRecursiveNameIsOneNameInsideAndAfter() {
        assertThat(Marked.lam("def rec f : Int -> Int = \\n. ¦f n\neval f 1").references())
                .isEqualTo("def rec «f» : Int -> Int = \\n. «f» n\neval «f» 1");
    }

    @Test
    void typesAndVariablesAreApart() {
        assertThat(Marked.lam("def a : forall a. a -> a = /\\¦a. \\(a : a). a").references())
                .isEqualTo("def a : forall a. a -> a = /\\«a». \\(a : «a»). a");
    }

    @Test
    void tagsAreApartFromTypesAndVariables() {
        String file = "data K = { K : K }\nsynth s (out k : K) = match { K K => <%sK K | k> }";
        assertThat(Marked.sysl(file.formatted("¦")).renamed("L"))
                .isEqualTo("data K = { L : K }\nsynth s (out k : K) = match { L K => <L K | k> }");
    }

    @Test
    void aDeclaredTypeIsSeenAheadInItsRunOnly() {
        String file = "type T = %1$s\ncheck c : I = ()\ndata Odd = { O : %2$s }\ndata %3$s = { E : Odd + %4$s }";
        assertThat(Marked.sysl(file.formatted("Even", "¦Even", "Even", "Even")).references())
                .isEqualTo(file.formatted("Even", "«Even»", "«Even»", "«Even»"));
    }

    @Test
    void aComatchBindsAfterItsCommand() {
        assertThat(Marked.sysl("synth s (in f : Bot) = comatch { <¦k | f> => [k, r] }")
                        .references())
                .isEqualTo("synth s (in f : Bot) = comatch { <«k» | f> => [«k», r] }");
    }

    @Test
    void aDefinitionIsFoundFromAndInItemsThatDoNotParse() {
        Marked file = Marked.lam("def one = (1\neval on¦e + ");
        assertThat(file.snapshot().definition(file.cursor(), NEVER)).contains(new Extent(4, 7));
    }

    @Test
    void renameReachesEverySpellingOfAName() {
        assertThat(Marked.lam("def ¦café = 1\neval cafe\u0301 -- café").renamed("𝑥"))
                .isEqualTo("def 𝑥 = 1\neval 𝑥 -- café");
        assertThat(Marked.sysl("type ¦A+\ncheck c (in x) : A = x").renamed("B"))
                .isEqualTo("type B+\ncheck c (in x) : B = x");
    }

    @Test
    void renameMayShadowANameThatIsNotUsed() {
        assertThat(Marked.lam("eval \\x ¦y. y").renamed("x")).isEqualTo("eval \\x x. x");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            eval \\¦x y. x                    # y   # The `x` on line 1 would be captured by the `y` that is bound on line 1.
            eval \\x ¦y. x                    # x   # The `x` on line 1 would be captured by the renamed binder.
            def a = 1 def ¦b = 2 eval a       # a   # The `a` on line 1 would be captured by the renamed binder.
            eval \\¦x. free                   # free # The `free` on line 1 would be captured by the renamed binder.
            type A eval /\\¦b. \\(x : A). x   # A   # The `A` on line 1 would be captured by the renamed binder.
            eval \\¦x. x                      # _   # The `x` on line 1 would be unbound, since `_` binds nothing.
            eval \\¦x. x                      # let # `let` is a keyword.
            eval \\¦x. x                      # a b # `a b` is not a name.
            eval ¦x                           # y   # `x` is not bound.
            eval ¦1                           # y   # There is no name here to rename.
            def ¦a = 1 eval (a                # b   # The item with `a` on line 1 does not parse, so its names cannot be followed.
            """)
    void renameRefuses(String text, String name, String reason) {
        assertThat(Marked.lam(text).renamed(name)).isEqualTo(reason);
    }
}
