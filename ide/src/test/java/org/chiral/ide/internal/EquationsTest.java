package org.chiral.ide.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.chiral.ide.internal.api.Cancellation.NEVER;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.chiral.ide.internal.api.Completion;
import org.chiral.ide.internal.api.Edit;
import org.chiral.ide.internal.api.EditorServices;
import org.chiral.ide.internal.api.NamedEmbedding;
import org.chiral.ide.internal.api.OpenDocument;
import org.chiral.ide.internal.api.Rewrite;
import org.chiral.ide.internal.api.Token;
import org.chiral.ide.internal.text.TextEdits;
import org.chiral.internal.equations.EmbeddingFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The services of an {@code .emb} file. */
class EquationsTest {
    private static final String LAMBDA = "term \\x. t ~> down comatch { [not x, up (a :: B)] <= <t | a> } needs t : B";
    private static final String HEADER = "embedding mine\nextends cbv\n";

    private static Marked emb(String equations) {
        return Marked.of("mine.emb", HEADER + equations);
    }

    /** The cursor is at the last place where a text stands in the equation for functions. */
    private static Marked lambdaAt(String text) {
        return emb(
                new StringBuilder(LAMBDA).insert(LAMBDA.lastIndexOf(text), '¦').toString());
    }

    @Test
    void aFaultStandsInsideItsEquation() {
        assertThat(emb(LAMBDA).problems()).isEmpty();
        Marked file = emb("term fst t ~> mu+ a. <t | match { (x, y) => <y | a> }>");
        assertThat(file.problems()).singleElement().satisfies(problem -> {
            assertThat(problem.code()).isEqualTo("mismatch");
            assertThat(problem.extent().start())
                    .isGreaterThan(file.snapshot().text().indexOf("~>"));
        });
    }

    @Test
    void aHoverShowsTheRuleOfASoundEquation() {
        assertThat(lambdaAt("comatch")
                        .snapshot()
                        .hover(HEADER.length(), NEVER)
                        .orElseThrow()
                        .sections())
                .singleElement()
                .satisfies(section -> assertThat(section.code()).contains("─", "[t : B']", "A -> B ∋ \\x. t"));
        assertThat(emb("term fst t ~> t").snapshot().hover(HEADER.length(), NEVER))
                .isEmpty();
    }

    @Test
    void bothSidesAreColoured() {
        Marked file = Marked.of(
                "a.emb", "embedding a \"b\"\nterm inl (t : A) ~> inl (t :: B) needs t : Int where B = down N");
        assertThat(file.snapshot().tokens().stream()
                        .filter(token -> token.kind() != Token.Kind.OPERATOR)
                        .collect(Collectors.groupingBy(
                                Token::kind,
                                Collectors.mapping(token -> file.at(token.extent()), Collectors.joining(" ")))))
                .isEqualTo(Map.of(
                        Token.Kind.KEYWORD, "embedding a term inl inl needs where down",
                        Token.Kind.TYPE, "A B Int B N",
                        Token.Kind.STRING, "\"b\""));
    }

    @Test
    void theOutlineHasEachLeftSide() {
        assertThat(emb("type A * B ~> A * B\n" + LAMBDA).snapshot().outline(NEVER))
                .extracting(item -> item.kind() + " " + item.name())
                .containsExactly("TYPE A * B", "DEFINITION \\x. t");
    }

    @Test
    void aNameIsFollowedThroughBothSidesAndTheClauses() {
        assertThat(lambdaAt("t : B").references()).contains("\\x. «t» ~>", "<«t» | a>", "needs «t» : B");
        assertThat(lambdaAt("B)").references()).contains("(a :: «B»)", "t : «B»");
        assertThat(lambdaAt("a>").references()).contains("(«a» :: B)", "| «a»>");
        assertThat(emb("term let x = t in u ~> mu+ a. <t | mu~+ ¦x. <u | a>>\n" + LAMBDA)
                        .references())
                .contains("let «x» =", "mu~+ «x».", LAMBDA);
        assertThat(emb("term rec ¦f. t ~> down fix (g :: N). t[f := down g] needs this : A where A = down N")
                        .references())
                .contains("rec «f».", "[«f» :=");
        assertThat(emb("type ¦A * B ~> A * B\ntype A + B ~> A + B").references())
                .endsWith("type «A» * B ~> «A» * B\ntype A + B ~> A + B");
    }

    @Test
    void aRenameKeepsTheEquationsMeaning() {
        assertThat(lambdaAt("x,").renamed("y")).isEqualTo(HEADER + LAMBDA.replace("x", "y"));
        assertThat(lambdaAt("x,").renamed("a")).contains("captured");
        assertThat(lambdaAt("t : B").renamed("a")).contains("captured");
        assertThat(lambdaAt("t : B").renamed("letcc")).contains("keyword");
        assertThat(emb("term ¦t u ~> (t, u)").renamed("K")).contains("keyword");
    }

    @ParameterizedTest
    @ValueSource(strings = {"cbv", "cbn"})
    void everyNameOfABuiltInEmbeddingCanBeRenamed(String name) {
        String text = EmbeddingFile.builtIn(name).document().source().text();
        OpenDocument document = EditorServices.load().open(name + ".emb");
        // One equation at a time is linked, so the fresh names can all be given before the one check.
        Matcher letter = Pattern.compile("\\b[a-zA-Z]\\b").matcher(text);
        Set<Edit> edits =
                new TreeSet<>(Comparator.comparingInt(edit -> edit.extent().start()));
        while (letter.find()) {
            if (document.at(text)
                    .definition(letter.start(), NEVER)
                    .filter(binder -> binder.start() == letter.start())
                    .isPresent()) {
                String fresh = letter.group() + letter.start();
                document.at(text).references(letter.start(), NEVER).forEach(use -> edits.add(new Edit(use, fresh)));
            }
        }
        assertThat(edits).hasSizeGreaterThan(200);
        assertThat(document.at(TextEdits.apply(text, List.copyOf(edits))).problems(NEVER))
                .isEmpty();
    }

    @Test
    void headersFormsAndNamesAreCompleted() {
        assertThat(Marked.of("a.emb", "extends c¦").completions(Completion.Kind.KEYWORD))
                .containsExactly("cbv", "cbn");
        assertThat(emb("evaluates by v¦").completions(Completion.Kind.KEYWORD))
                .containsExactly("value", "value, right to left");
        assertThat(emb("term let (¦").completions(Completion.Kind.KEYWORD))
                .containsExactly(") = t in u ~>", "x, y) = t in u ~>");
        assertThat(emb("term t u ~> mu+ a. <¦ | a>").completions(Completion.Kind.NAME))
                .containsExactly("a", "t", "u");
        assertThat(emb("type A -> B ~> down ¦").completions(Completion.Kind.TYPE))
                .containsExactly("A", "B");
        assertThat(emb("term x ~> x ne¦").completions(Completion.Kind.KEYWORD)).containsExactly("needs");
    }

    @ParameterizedTest
    @ValueSource(strings = {"term ", "type "})
    void everyLeftSideThatIsProposedIsAForm(String keyword) {
        assertThat(emb(keyword + "¦").completions(Completion.Kind.KEYWORD))
                .hasSizeGreaterThan(10)
                .allSatisfy(left -> assertThat(emb(keyword + left + " x").problems())
                        .noneMatch(problem -> problem.message().contains("is not a form")
                                || problem.message().contains("expected")));
    }

    @Test
    void itIsFormatted() {
        Marked file = emb("term   inl t~>inl   t");
        assertThat(file.after(((Rewrite.Edits) file.snapshot().format(NEVER)).edits()))
                .contains("term inl t ~> inl t\n");
    }

    @Test
    void theParentsNameLeadsToItsEquations() {
        assertThat(Marked.of("a.emb", "embedding a\nextends cbn")
                        .snapshot()
                        .embeddingAt(21)
                        .flatMap(NamedEmbedding::builtIn))
                .hasValueSatisfying(text -> assertThat(text).contains("embedding cbn"));
        assertThat(Marked.of("a.emb", "embedding a\nextends nowhere").snapshot().embeddingAt(21))
                .isEmpty();
    }
}
