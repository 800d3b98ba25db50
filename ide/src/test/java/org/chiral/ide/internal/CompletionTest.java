package org.chiral.ide.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.chiral.ide.internal.api.Cancellation.NEVER;
import static org.chiral.ide.internal.api.Completion.Kind.KEYWORD;
import static org.chiral.ide.internal.api.Completion.Kind.NAME;
import static org.chiral.ide.internal.api.Completion.Kind.SYMBOL;
import static org.chiral.ide.internal.api.Completion.Kind.TYPE;

import java.util.List;
import org.chiral.Language;
import org.chiral.dsl.internal.lexer.Dialect;
import org.chiral.dsl.internal.lexer.Lexeme;
import org.chiral.dsl.internal.lexer.Scanner;
import org.chiral.ide.internal.api.Completion;
import org.chiral.internal.read.ItemReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class CompletionTest {
    @Test
    void namesInScopeComeInnermostFirst() {
        assertThat(Marked.lam("def a = 1\ndef b = \\x. ((\\gone. gone), let y = 1 in ¦)\ndef later = 2")
                        .completions(NAME))
                .containsExactly("y", "x", "a");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "eval \\x. ((\\gone. gone) (¦",
                "eval \\x. let gone = if ¦",
                "eval \\x. case 1 of { inl gone => 1; inr _ => (¦",
                "eval case 1 of { inl x => (\\gone. gone) ¦",
                "eval letcc x in (\\gone. gone) (throw ¦",
                "def rec x : Int -> Int = \\_. (\\gone. gone) (¦ ]]"
            })
    void scopeIsExactInAnItemThatDoesNotParse(String text) {
        assertThat(Marked.lam(text).completions(NAME)).containsExactly("x");
    }

    @Test
    void afterAnEarlierFaultEveryNameIsOffered() {
        assertThat(Marked.lam("def first = 1\ndef f = \\far ) ] f¦").completions(NAME))
                .containsExactly("far", "first");
    }

    @Test
    void aTypeTakesTypesOnly() {
        Marked file = Marked.lam("type A\ndef n = 1\ndef f = /\\b. \\(x : ¦");
        assertThat(file.completions(TYPE)).containsExactly("b", "A");
        assertThat(file.completions(NAME)).isEmpty();
        assertThat(file.completions(KEYWORD)).containsExactly("Bool", "Int", "Unit", "Void", "forall");
    }

    @Test
    void aLongTypeIsCompletedAsAShortOneIs() {
        Marked file = Marked.lam("def f : " + "forall a. a -> a + a * (".repeat(200) + "¦");
        assertThat(file.completions(TYPE)).containsExactly("a");
        assertThat(file.completions(KEYWORD)).containsExactly("Bool", "Int", "Unit", "Void", "forall");
    }

    @Test
    void keywordsAreThoseThatTheGrammarAllows() {
        assertThat(Marked.lam("¦").completions(KEYWORD))
                .containsExactly("assume", "codata", "data", "def", "embedding", "eval", "infer", "type");
        assertThat(Marked.lam("eval if true t¦").completions(KEYWORD)).containsExactly("then", "true");
        assertThat(Marked.lam("eval l¦").completions(KEYWORD)).containsExactly("let", "letcc");
        assertThat(Marked.llam("eval l¦").completions(KEYWORD)).containsExactly("lazy", "let");
        assertThat(Marked.lam("embedding c¦").completions(KEYWORD)).containsExactly("cbv", "cbn");
        assertThat(Marked.sysl("type A+\ncod¦").completions(KEYWORD)).containsExactly("codata");
        assertThat(Marked.sysl("data L = { Nil : I; Cons : L }\nsynth s = match { ¦")
                        .completions(NAME))
                .containsExactly("Nil", "Cons");
        assertThat(Marked.sysl("data L = { Nil : I; Cons : L }\ncheck c (in Now) : L = Cons N¦")
                        .completions(NAME))
                .containsExactly("Now", "Nil");
        assertThat(Marked.sysl("synth s = co¦").completions(KEYWORD)).containsExactly("comatch");
    }

    @Test
    void theCoreHasItsScopeToo() {
        assertThat(Marked.sysl("synth s (in f : Bot) = comatch { <¦ | f> => [k, r] }")
                        .completions(NAME))
                .containsExactlyInAnyOrder("k", "r", "f");
        assertThat(Marked.sysl("command c (in x, out k : I) = <x | ¦").completions(NAME))
                .containsExactly("x", "k");
    }

    @Test
    void aDefinitionComesWithItsType() {
        Marked file = Marked.lam("def double : Int -> Int = \\n. n + n\neval dou¦");
        Completion proposal = file.snapshot().completions(file.cursor(), NEVER).get(0);
        assertThat(proposal.detail()).isEqualTo("Int -> Int");
        assertThat(file.after(List.of(proposal.edit()))).endsWith("eval double");
    }

    @Test
    void symbolsAreEnteredByName() {
        Marked file = Marked.lam("eval \\lam¦x. x");
        assertThat(file.snapshot().completions(file.cursor(), NEVER))
                .extracting(proposal -> file.after(List.of(proposal.edit())))
                .containsExactly("eval λx. x");
        assertThat(Marked.sysl("check c = \\mu¦").completions(SYMBOL))
                .containsExactly("\\mu+", "\\mu-", "\\mutilde+", "\\mutilde-");
    }

    @ParameterizedTest
    @EnumSource(value = Language.class, names = "EMB", mode = EnumSource.Mode.EXCLUDE)
    void eachSymbolIsReadAsItsAsciiSpelling(Language language) {
        Marked file = Marked.of("a." + language.extension(), "\\¦");
        Dialect dialect = ItemReader.dialect(language);
        assertThat(file.snapshot().completions(1, NEVER)).isNotEmpty().allSatisfy(proposal -> {
            Lexeme lexeme = new Scanner(dialect, proposal.edit().text()).next();
            if (lexeme == Lexeme.OPEN_ANGLE || lexeme == Lexeme.CLOSE_ANGLE) {
                assertThat(proposal.detail()).startsWith(lexeme.spelling());
            } else {
                assertThat(proposal.detail())
                        .isEqualTo(proposal.edit().text() + (lexeme == Lexeme.NAME ? "" : " for " + lexeme.spelling()));
            }
        });
    }

    @Test
    void nothingIsProposedInAComment() {
        Marked file = Marked.lam("eval 1 -- le¦");
        assertThat(file.snapshot().completions(file.cursor(), NEVER)).isEmpty();
    }
}
