package org.chiral.ide.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.chiral.ide.internal.api.Cancellation.NEVER;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chiral.ide.internal.api.Hint;
import org.chiral.ide.internal.api.Token;
import org.junit.jupiter.api.Test;

/** Hover, hints and the outline. */
class TypesTest {
    @Test
    void aTermIsCheckedByValueAndSynthesisedByName() {
        assertThat(Marked.lam("def f : Int -> Int = \\n. n ¦+ 1").hover())
                .containsExactly("n + 1", "by value, checked: Int", "by name, synthesised: Int");
    }

    @Test
    void aVariableHasItsTypeFromItsUsesByValue() {
        assertThat(Marked.lam("def f : Int * Bool -> Int = \\¦p. fst p").hover())
                .containsExactly(
                        "p",
                        "by value, synthesised from its uses: p : Int * _",
                        "by name, in the checked context: p : Int * Bool");
    }

    @Test
    void aBodyShowsItsOwnTypeAndNotItsSignature() {
        assertThat(Marked.lam("def n : Bool = ¦1").hover())
                .containsExactly("1", "by value, checked: Bool", "by name, synthesised: Int");
    }

    @Test
    void aliasesAndQuantifiersAreAsWritten() {
        String list =
                "type List a = forall r. (a -> r -> r) -> r -> r\ndef nil : forall a. List a = /\\a r. \\c n. n\n";
        assertThat(Marked.lam(list + "eval ¦nil [Int]").hover())
                .containsExactly(
                        "nil", "by value, checked: forall a. List a", "by name, synthesised: forall a. List a");
        assertThat(Marked.lam(list + "eval nil¦ [Int]").hover())
                .containsExactly("nil [Int]", "by value, checked: List Int", "by name, synthesised: List Int");
        assertThat(Marked.lam(list + "assume xs : Li¦st Int").hover())
                .containsExactly("List", "an alias: type List a = forall r. (a -> r -> r) -> r -> r");
    }

    @Test
    void aDefinitionShowsItsVerdicts() {
        assertThat(Marked.lam("def ¦origin = (0, true)").hover())
                .containsExactly("origin", "by value, needs-annotation: ", "by name, ok: origin : Int * Bool");
    }

    @Test
    void aSharedTypeIsNotUnfolded() {
        String lets = IntStream.range(0, 200)
                .mapToObj(i -> "let x" + (i + 1) + " = (x" + i + ", x" + i + ") in ")
                .collect(Collectors.joining());
        Marked file = Marked.lam("eval let x0 = 1 in " + lets + "¦x200");
        assertThat(file.hover().get(2)).endsWith("…").hasSizeLessThan(500);
        assertThat(file.hinted()).contains("x2«: (Int * Int) * Int * Int»");
    }

    @Test
    void hintsShowWhatIsInferredAndNotWhatIsWritten() {
        assertThat(Marked.lam("infer\ndef f (a, b) n = let rec g m = g m + n in a + b\ndef h (n : Int) : Int = n")
                        .hinted())
                .isEqualTo(
                        "infer\ndef f«: Int * Int -> Int -> Int» (a«: Int», b«: Int») n«: Int» = let rec g«: forall t1. t1 -> Int» m«: t1» = g m + n in a + b\ndef h (n : Int) : Int = n");
    }

    @Test
    void hintsStandAtBindersWithNoAnnotation() {
        assertThat(Marked.lam("def f = \\(n : Int). let m = n + 1 in m < 2").hinted())
                .isEqualTo("def f«: Int -> Bool» = \\(n : Int). let m«: Int» = n + 1 in m < 2");
        assertThat(Marked.lam("def f : Int * Bool -> Int = \\p. fst p").hinted())
                .contains("p«: Int * _ (by value), Int * Bool (by name)».");
        assertThat(Marked.llam("def f : !Int -o Int = \\b. let !n = b in n + n").hinted())
                .contains("\\b«: !Int». let !n«: Int» =");
    }

    @Test
    void eachDefinitionHasItsVerdicts() {
        Marked file = Marked.lam("type A\ndef origin = (0, true)");
        assertThat(file.snapshot().hints(file.whole(), NEVER))
                .contains(new Hint(7, "by value: needs-annotation, by name: ok", Hint.Kind.VERDICTS));
    }

    @Test
    void theOutlineKeepsAnItemThatDoesNotParse() {
        Marked file = Marked.lam("embedding cbn\ntype P = Int * Int\nassume p : P\ndef f : Int = (\neval fst p");
        assertThat(file.snapshot().outline(NEVER))
                .extracting(item -> item.kind() + " " + file.at(item.nameExtent()) + " : " + item.detail())
                .containsExactly(
                        "TYPE P : Int * Int", "ASSUMPTION p : P", "DEFINITION f : Int", "EVALUATION eval : Int");
    }

    @Test
    void typesAreColouredByWhereTheyStand() {
        Marked file = Marked.lam("def f : A -> A = /\\a. λx. x [a] 1 -- c\r\n");
        assertThat(file.snapshot().tokens())
                .filteredOn(token -> token.kind() != Token.Kind.OPERATOR)
                .extracting(token -> token.kind().name().charAt(0) + file.at(token.extent()))
                .containsExactly("Kdef", "TA", "TA", "K/\\", "Ta", "Kλ", "Ta", "N1", "C-- c");
        Marked core = Marked.sysl("check c (in x : A, out k) : 0 = pack [B] (x, 1)");
        assertThat(core.snapshot().tokens())
                .filteredOn(token -> token.kind() == Token.Kind.TYPE)
                .extracting(token -> core.at(token.extent()))
                .containsExactly("A", "0", "B");
    }
}
