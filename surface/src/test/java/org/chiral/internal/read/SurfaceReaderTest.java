package org.chiral.internal.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chiral.Language;
import org.chiral.Range;
import org.chiral.Source;
import org.chiral.surface.Item;
import org.chiral.surface.Span;
import org.chiral.surface.Term;
import org.chiral.surface.TypeExpr;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SurfaceReaderTest {
    private static Term term(String text) {
        Document<Item> document = Reading.lam("eval " + text);
        assertThat(document.findings()).isEmpty();
        return ((Item.Eval) document.items().get(0)).body();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            a - b - c * d               # a - b | c * d
            a + b < c                   # a + b | c
            f -1                        # f | 1
            -a / b + c                  # -a / b | c
            a % b * c >= d              # a % b * c | d
            a || b && c != d            # 'a | || | b && c != d'
            a && b                      # a | b | &&
            f s.a.b                     # f | s.a.b
            (a, b, c)                   # a | b, c
            let f x y = a in b          # x y = a | b
            case a of { K x => b; _ => c } # a | b | c
            { d = a; e x = b }          # a | x = b
            f x y                       # f x | y
            (f) ((x))                   # f | x
            fst p x                     # fst p | x
            f [Int] (x : Int)           # f [Int] | (x : Int)
            throw k x y                 # throw k x | y
            1 * if a then b else c + d  # 1 | if a then b else c + d
            \\x (y : A). x + y          # (y : A). x + y
            /\\a b. x                   # b. x
            let (x : A) = a in b c      # a | b c
            let ((x : A), y) = a in b   # a | b
            let rec f : A = /\\a. f in f # /\\a. f | f
            case a of { inl x => b; inr y => c } + 1 # case a of { inl x => b; inr y => c } | 1
            """)
    void termsGroupAsDocumented(String text, String parts) {
        assertThat(term(text).subterms().stream()
                        .map(part -> part.span().text())
                        .collect(Collectors.joining(" | ")))
                .isEqualTo(parts);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            A -> B -> C             # A | B -> C
            A * B + C -> D          # A * B + C | D
            A * B * C + D           # A * B * C | D
            List a * forall b. b -> b # List a | forall b. b -> b
            """)
    void typesGroupAsDocumented(String text, String parts) {
        TypeExpr.Compound type = (TypeExpr.Compound) ((Term.Ascription) term("(x : " + text + ")")).type();
        assertThat(type.parts().get(0).span().text() + " | "
                        + type.parts().get(1).span().text())
                .isEqualTo(parts);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            def data = 1¶def codata = data¶eval data codata   # Definition Definition Eval
            def infer = 1¶eval f¶infer                        # Definition Eval
            eval f¶data X                                     # Eval
            eval f data x == 1                                # Eval
            def x : F¶data A = t                              # Definition
            eval let f data x = 1 in { d data x = 2 }         # Eval
            type F data a = a                                 # Alias
            embedding infer                                   # Header
            embedding cbv infer eval 1 data t = K             # Header Infer Eval Data
            infer¶type T¶data D = K T¶codata S = { d : D }    # Infer Opaque Data Data
            """)
    void theNewWordsStartAnItemOnlyWhereTheyCannotBeNames(String text, String kinds) {
        Document<Item> document = Reading.lam(text.replace('¶', '\n'));
        assertThat(document.findings()).isEmpty();
        assertThat(document.items())
                .map(item -> item.getClass().getSimpleName())
                .containsExactly(kinds.split(" "));
    }

    @Test
    void typingAProgramKeyByKeyReadsAsAFreshReaderDoes() {
        String tail = "\neval f\ndata D = K\ndef x = 1\neval x";
        String text =
                "embedding cbv\ninfer\ntype T\neval data\ndata L a = N | C a\ncodata S = { d : T }\ndef g = { d data = 1 }";
        SurfaceReader reader = new SurfaceReader();
        for (int typed = -text.length(); typed <= text.length(); typed++) {
            Source source = new Source("a", Language.LAM, text.substring(0, Math.abs(typed)) + tail);
            assertThat(outline(reader.read(source)))
                    .as(source.text())
                    .isEqualTo(outline(new SurfaceReader().read(source)));
        }
    }

    private static List<String> outline(Document<Item> document) {
        return document.items().stream()
                .map(item -> item.getClass().getSimpleName() + document.range(item.span()))
                .toList();
    }

    @Test
    void annotatedParametersAndAResultMakeASignature() {
        List<Item> items = Reading.lam("def f (x : A) ((y, z) : B) : C = x\ndef g (x : A) y : C = x")
                .items();
        assertThat(((Item.Definition) items.get(0)).signature().span().text()).isEqualTo("(x : A) ((y, z) : B) : C");
        assertThat(((Item.Definition) items.get(1)).signature()).isNull();
    }

    @Test
    void aVariableIsLinkedToItsInnermostBinderOrToNothing() {
        Term.Lambda inner = (Term.Lambda) ((Term.Lambda) term("\\x x. x y")).body();
        assertThat(inner.body().subterms())
                .extracting(use -> ((Term.Variable) use).symbol())
                .containsExactly(inner.parameter().symbol(), null);
    }

    @Test
    void aBrokenItemKeepsItsNameAndSignatureAndHidesNoOther() {
        Document<Item> document = Reading.lam("def a : Int -> Int = (let\ndef b = 1\nc = 2\neval b");
        assertThat(document.items())
                .extracting(item -> item.getClass().getSimpleName())
                .containsExactly("Broken", "Definition", "Broken", "Eval");
        Item.Broken first = (Item.Broken) document.items().get(0);
        assertThat(first.name().name()).isEqualTo("a");
        assertThat(first.signature().span().text()).isEqualTo("Int -> Int");
        assertThat(((Item.Broken) document.items().get(2)).name().name()).isEqualTo("c");
        assertThat(document.findings())
                .extracting(finding -> document.range(finding.span()).line())
                .containsExactly(1, 3);
    }

    @Test
    void anUnchangedItemIsTheSameObjectAtItsNewPlace() {
        SurfaceReader reader = new SurfaceReader();
        List<Item> before = reader.read(new Source("a", Language.LAM, "eval 1\neval 2\neval 1"))
                .items();
        Document<Item> after = reader.read(new Source("a", Language.LAM, "\neval 1\neval\n3\neval 1"));
        assertThat(after.items().get(0)).isSameAs(before.get(0));
        assertThat(after.items().get(1)).isNotSameAs(before.get(1));
        assertThat(after.items().get(2)).isSameAs(before.get(2)).isNotSameAs(before.get(0));
        assertThat(after.range(before.get(2).span())).isEqualTo(new Range(5, 1, 5, 7));
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void columnsCountCodePointsUnderAnyLineEnd(String end) {
        Document<Item> document = Reading.lam("-- 𝔹" + end + end + "{-𝔹-}\teval 𝔹𝔹");
        Span body = ((Item.Eval) document.items().get(0)).body().span();
        assertThat(document.range(body)).isEqualTo(new Range(3, 12, 3, 14));
        assertThat(document.lines().offset(3, 12)).isEqualTo(document.offset(body));
    }

    @Test
    void aFileReadOnSeveralThreadsKeepsItsOrder() {
        List<String> names = IntStream.range(0, 8000).mapToObj(i -> "f" + i).toList();
        Document<Item> document = Reading.lam(
                names.stream().map(name -> "def " + name + " = \\x. x\n").collect(Collectors.joining()));
        assertThat(document.items().stream()
                        .map(item -> ((Item.Definition) item).name().name())
                        .toList())
                .isEqualTo(names);
    }
}
