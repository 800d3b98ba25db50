package org.chiral.internal.read;

import static org.assertj.core.api.Assertions.assertThat;

import org.chiral.Code;
import org.chiral.Language;
import org.chiral.internal.Finding;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;

class SyntaxErrorTest {
    /** Each case marks its range with ‹ and ›. */
    @ParameterizedTest
    @CsvFileSource(resources = "syntax-errors.tsv", delimiter = '\t', quoteCharacter = '¦')
    void oneFaultGivesOneMessage(Language language, String marked, String message) {
        String lines = marked.replace("⏎", "\n");
        Document<?> document = Reading.read(language, lines.replaceAll("[‹›]", ""));
        assertThat(document.findings()).singleElement().satisfies(finding -> {
            assertThat(finding.code()).isEqualTo(Code.SYNTAX);
            assertThat(finding.message()).isEqualTo(message);
            assertThat(document.offset(finding.span())).isEqualTo(lines.indexOf('‹'));
            assertThat(finding.span().text()).isEqualTo(lines.substring(lines.indexOf('‹') + 1, lines.indexOf('›')));
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "extend cbv",
                "term x ~> unsupported",
                "term x ~> x need x : A",
                "term x ~> x needs x :: A",
                "term x ~> x needs x : A \"why\"",
                "term x ~> x needs x : A because \"why\", t : B",
                "term x ~> match { () <= <x | k> }",
                "term x ~> comatch { [] ⇒ <x | k> }"
            })
    void anOfferedFixMendsAnEquation(String text) {
        Finding.Edit edit =
                Reading.read(Language.EMB, text).findings().get(0).fix().get(0);
        String mended = text.substring(0, edit.span().start())
                + edit.text()
                + text.substring(edit.span().end());
        assertThat(Reading.read(Language.EMB, mended).findings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "def a :: Int = 1",
                "def a = 1;",
                "eval \\x -> x",
                "eval let x = 1; x",
                "def a := 1",
                "dfe a = 1",
                "assume a : (Int, Int)",
                "// eval",
                "type T = A | B",
                "type P = { x : Int }",
                "data T = a",
                "data T = A, B",
                "newtype N = N Int",
                "eval 1 /= 2",
                "eval case x of { A -> 1 }",
                "eval case x of { A => 1; }",
                "eval case x of { A => f x\n B y => 2 }",
                "eval { a = 1, b = 2 }",
                "codata S = { a : Int\n b : S }"
            })
    void anOfferedFixMendsTheItem(String text) {
        Finding.Edit edit = Reading.lam(text).findings().get(0).fix().get(0);
        assertThat(Reading.lam(text.substring(0, edit.span().start())
                                + edit.text()
                                + text.substring(edit.span().end()))
                        .findings())
                .isEmpty();
    }
}
