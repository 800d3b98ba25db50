package org.chiral.dsl.internal.parser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.chiral.dsl.emb.EmbeddingHeader;
import org.chiral.dsl.emb.Equation;
import org.chiral.dsl.emb.EvaluatesHeader;
import org.chiral.dsl.emb.ExtendsHeader;
import org.chiral.dsl.emb.NeedsClause;
import org.chiral.dsl.emb.Section;
import org.chiral.dsl.emb.Substituted;
import org.chiral.dsl.emb.TermEquation;
import org.chiral.dsl.emb.UnsignedVariable;
import org.chiral.dsl.emb.WhereClause;
import org.chiral.dsl.emb.Word;
import org.chiral.dsl.internal.lexer.Dialect;
import org.chiral.dsl.sysl.NamedType;
import org.chiral.dsl.sysl.TypeVariable;
import org.chiral.dsl.sysl.Variable;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EquationSyntaxTest {
    private static final ItemParser PARSER = new ItemParser(Dialect.EMB);

    @ParameterizedTest
    @CsvSource({"cbv, 36", "cbn, 36", "rtl, 7", "thunks, 20"})
    void everyItemOfAnEmbeddingParses(String name, int items) throws IOException {
        assertThat(items(Files.readString(Path.of("src/test/resources/equations", name + ".emb"))))
                .hasSize(items);
    }

    @Test
    void headers() {
        List<EObject> items =
                items("embedding up-o “it’s \\\"λ\\x\\\\” extends by-value evaluates by value, right for lam, lnl");
        assertThat(((EmbeddingHeader) items.get(0)).getEmbedding().getText()).isEqualTo("up-o");
        assertThat(((EmbeddingHeader) items.get(0)).getTitle()).isEqualTo("it's \"λ\\x\\");
        assertThat(((ExtendsHeader) items.get(1)).getEmbedding().getText()).isEqualTo("by-value");
        assertThat(text(((EvaluatesHeader) items.get(2)).getWords())).isEqualTo("by value , right");
        assertThat(text(((Section) items.get(3)).getNames())).isEqualTo("lam lnl");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
        term λx. Λa.t ↦ t                           # \\ x . /\\ a . t
        type ∀a. A → B ⊸ C ⊗ D × E -o F ~> A        # forall a . A -> B -o C * D * E -o F
        term let !(x:Int)=fst t in print 0~>t       # let ! ( x : Int ) = fst t in print 0
        term case t of {inl x ⇒ u; …; ...} ~> t     # case t of { inl x => u ; … ; … }
        term / % <= ≥ > ≠ && || == < & | [,] ~> t   # / % <= >= > != && || == < & | [ , ]
        term mu+u -o unsupported                    # mu + u - o
        """)
    void aLeftSideIsWordsInAscii(String item, String words) {
        assertThat(text(((Equation) model(item).item()).getLeft())).isEqualTo(words);
    }

    @Test
    void clauses() {
        Parse.Model model = model("""
                term rec f. t ~> comatch { <t | a>=> up (a :: N) }
                  needs this : forall a. !A -o B, x : A × B because "why" where A = down N × M needs t : A""");
        TermEquation equation = (TermEquation) model.item();
        NeedsClause needs = (NeedsClause) equation.getClauses().get(0);
        assertThat(needs.getNeeds())
                .extracting(need -> need.getSubject().getText() + " : " + text(need.getWords()))
                .containsExactly("this : forall a . ! A -o B", "x : A * B");
        assertThat(needs.getReason()).isEqualTo("why");
        assertThat(written(model, ((WhereClause) equation.getClauses().get(1)).getType()))
                .isEqualTo("down N × M");
        assertThat(written(model, needs.getNeeds().get(1).getWords().get(1))).isEqualTo("×");
        assertThat(equation.getClauses()).hasSize(3);
    }

    @Test
    void aFormMayBeUnsupported() {
        TermEquation equation = (TermEquation)
                model("term letcc k in t unsupported because \"no\"").item();
        assertThat(equation.isUnsupported()).isTrue();
        assertThat(equation.getReason()).isEqualTo("no");
    }

    @Test
    void aSubstituteIsScopedWhereItStands() {
        Parse.Model model = model("term \\x. t ~> mu~- x. <t[x := mu+ k. <x | k>, y := y] | k>");
        assertThat(all(model, Variable.class))
                .extracting(use -> model.name(use) + (use.getTarget() == null ? " free" : " bound"))
                .containsExactlyInAnyOrder("t free", "x bound", "k bound", "y free", "k free");
        Substituted substituted = all(model, Substituted.class).get(0);
        assertThat(written(model, substituted.getSubterm())).isEqualTo("t");
        assertThat(written(model, substituted)).startsWith("t[").endsWith("y]");
    }

    @Test
    void aSignIsOptionalInEquationsAlone() {
        String term = "comatch { inst [a] up (k :: exists b+. a * b * A) <= <t | k> }";
        Parse.Model model = model("term /\\a. t ~> " + term);
        assertThat(all(model, TypeVariable.class))
                .extracting(UnsignedVariable.class::isInstance)
                .containsExactly(true, false);
        assertThat(all(model, NamedType.class))
                .extracting(use -> use.getTarget() != null)
                .containsExactly(true, true, false);
        assertThat(new ItemParser(Dialect.SYSL).model("synth it = " + term)).isNull();
    }

    @Test
    void syslLosesNoName() {
        for (String word : "embedding extends evaluates for term needs this because where unsupported".split(" ")) {
            assertThat(Dialect.EMB.reserves(word)).as(word).isTrue();
            assertThat(new ItemParser(Dialect.SYSL).model("synth it = " + word))
                    .as(word)
                    .isNotNull();
        }
    }

    private static List<EObject> items(String text) {
        return Cutter.cut(Dialect.EMB, text).stream()
                .map(piece -> model(text.substring(piece.start(), piece.end())).item())
                .toList();
    }

    private static Parse.Model model(String item) {
        Parse parse = PARSER.parse(item);
        assertThat(parse).as(item).isInstanceOf(Parse.Model.class);
        return (Parse.Model) parse;
    }

    private static <T extends EObject> List<T> all(Parse.Model model, Class<T> kind) {
        return EcoreUtil2.getAllContentsOfType(model.item(), kind);
    }

    private static String written(Parse.Model model, EObject object) {
        return model.text()
                .substring(model.extents().start(object), model.extents().end(object));
    }

    private static String text(List<Word> words) {
        return words.stream().map(Word::getText).collect(Collectors.joining(" "));
    }
}
