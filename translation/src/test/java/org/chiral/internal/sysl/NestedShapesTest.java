package org.chiral.internal.sysl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.chiral.Chiral;
import org.chiral.Code;
import org.chiral.Language;
import org.chiral.Source;
import org.chiral.core.Judgement;
import org.chiral.core.Scoping;
import org.chiral.core.internal.print.CorePrinter;
import org.chiral.core.internal.print.Notation;
import org.chiral.core.internal.print.Shapes;
import org.chiral.internal.Finding;
import org.chiral.internal.export.SyslWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class NestedShapesTest {
    /** C is a command that tells the names x and y apart. */
    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
        match { inl (x, ()) => C; inr (y) => C } # match { inl p => <p | match { (x, q) => <q | match { () => C }> }>; inr y => C }
        match { ((x, ()), ~[]) => C }            # match { (p, q) => <p | match { (x, r) => <r | match { () => <q | match { ~s => <s | comatch { C => [] }> }> }> }> }
        match { ((x, y), x) => C }               # match { (p, q) => <p | match { (x, y) => C }> }
        match { ⟨⟨⟩, (down (f :: N))⟩ ⇒ C }      # match { (p, q) => <p | match { () => <q | match { down (f :: N) => C }> }> }
        comatch { [not down (f :: N), b] <= C }  # comatch { <p | comatch { <q | match { down (f :: N) => C }> => not q }> => [p, b] }
        comatch { inst [t+] ↑(r :: t) ⇐ C }      # comatch { <p | comatch { C => up (r :: t) }> => inst [t+] p }
        match { (pack [t+] x, ~up (r :: t)) => C } # match { (p, q) => <p | match { pack [t+] x => <q | match { ~s => <s | comatch { C => up (r :: t) }> }> }> }
        comatch { fst ([]) <= C; C => snd not x } # comatch { <p | comatch { C => [] }> => fst p; <q | comatch { C => not x }> => snd q }
        comatch { Up (x, y) <= C }               # comatch { <p | match { (x, y) => C }> => Up p }
        """)
    void aNestedShapeIsAFreshNameMatchedAtOnce(String nested, String flat) {
        assertThat(numbered(read(nested).judgement()))
                .isEqualTo(numbered(read(flat).judgement()));
    }

    @Test
    void aTypeVariableIsInScopeToItsRightOnly() {
        assertThat(read("match { (~up (r :: t), pack [t+] x) => C }").findings())
                .extracting(Finding::code)
                .containsExactly(Code.UNBOUND);
    }

    @Test
    void aShapeThatMakesAnExpressionDoesNotNest() {
        assertThat(read("match { (x, Down a) => C }").findings())
                .extracting(Finding::message)
                .containsExactly("a `Down` shape cannot be nested");
    }

    @Test
    void aWideShapeIsHeldToTheNestingLimit() {
        String shape = "()";
        for (int i = 0; i < 14; i++) {
            shape = "(" + shape + ", " + shape + ")";
        }
        assertThat(read("match { " + shape + " => C }").findings())
                .extracting(Finding::code)
                .containsExactly(Code.LIMIT);
    }

    @ParameterizedTest
    @EnumSource(Notation.class)
    void whatIsPrintedReadsBackAsTheSameTerm(Notation notation) {
        int nested = 0;
        for (int seed = 0; seed < 400; seed++) {
            Judgement judgement = RandomCore.withShapes(seed);
            String text = SyslWriter.file("it", judgement, Scoping.CARTESIAN, notation, Shapes.NESTED);
            SyslFile file = SyslFile.of(new Source("it.sysl", Language.SYSL, text));
            assertThat(file.findings()).as(text).isEmpty();
            assertThat(numbered(file.judgements().get(0).judgement())).as(text).isEqualTo(numbered(judgement));
            nested += numbered(judgement).split("match", -1).length - text.split("match", -1).length;
        }
        assertThat(nested).isGreaterThan(200);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
        match { (p, q) => <p | match { () => <q | match { ~a => C }> }> }  # match { ((), ~a) => C }
        match { (p, q) => <q | match { () => <p | match { ~a => C }> }> }  # match { (p, ()) => <p | match { ~a => C }> }
        match { (p, q) => <p | match { () => <p | k> }> }                  # match { (p, q) => <p | match { () => <p | k> }> }
        match { (p, q) => <p | match { inl u => C; inr v => C }> }         # match { (p, q) => <p | match { inl u => C; inr v => C }> }
        comatch { <a | comatch { C => [] }> => fst a; C => snd b }         # comatch { fst [] <= C; snd b <= C }
        """)
    void aShapeIsNestedWheneverItCanBe(String written, String printed) {
        assertThat(new CorePrinter(Notation.ASCII)
                        .node(read(written).judgement().subject(), 200, 200)
                        .text())
                .isEqualTo("mu~+ z. <z | " + printed.replace("C", "<(x, y) | k>") + ">");
    }

    @Test
    void twiceFitsInSixLines() {
        Source twice = new Source("twice.lam", Language.LAM, "def twice : (Int -> Int) -> Int -> Int = \\f x. f (f x)");
        String text = new Chiral().translate(twice, "cbv", false).core().text();
        assertThat(text.substring(text.indexOf("=\n") + 2).lines()).hasSizeLessThanOrEqualTo(6);
    }

    private static CheckedJudgement read(String term) {
        String text = "type N- synth it (in x, in y, out k : Top) = mu~+ z. "
                + (term.contains("Up") ? "<%s | k>" : "<z | %s>").formatted(term.replace("C", "<(x, y) | k>"));
        SyslFile file = SyslFile.of(new Source("it.sysl", Language.SYSL, text));
        assertThat(file.findings()).isEmpty();
        return file.judgements().get(0);
    }

    /** The printer spells no two names alike, so numbering them in order leaves the term up to renaming. */
    private static String numbered(Judgement judgement) {
        Map<String, Integer> numbers = new HashMap<>();
        String text = new CorePrinter(Notation.ASCII, Shapes.FLAT)
                .node(judgement.subject(), 100_000, 100_000)
                .text();
        return Pattern.compile("\\b[a-z]\\d*\\b")
                .matcher(text)
                .replaceAll(name -> "n" + numbers.computeIfAbsent(name.group(), unused -> numbers.size()));
    }
}
