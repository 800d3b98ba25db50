package org.chiral.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.chiral.Language;
import org.chiral.Source;
import org.chiral.internal.equations.EmbeddingFile;
import org.chiral.internal.equations.NeighbouringFiles;
import org.chiral.report.internal.text.RulesText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RulesCommandTest {
    private static final String THUNKS = "examples/embeddings/thunks.emb";
    private static final String PURE = "semantics/src/test/resources/embeddings/pure.emb";

    @Test
    void rulesInEachSectionAndFormat() {
        Golden.assertTranscript(
                "rules",
                Call.chiral("rules", "--language", "llam"),
                Call.chiral("rules", "--ascii", "--embedding", THUNKS),
                Call.chiral("rules", "--language", "llam", THUNKS),
                Call.chiral("rules", "--embedding", "standard"));
    }

    @Test
    void jsonNamesTheRulesThatDiffer() {
        assertThat(json("cbv", THUNKS).get("differences").toString())
                .contains("\"lambda\"", "\"pair\"")
                .doesNotContain("\"application\"");
        assertThat(json("cbv", "examples/embeddings/rtl.emb").getAsJsonArray("differences"))
                .isEmpty();
        JsonObject pure = json("cbn", PURE).getAsJsonArray("embeddings").get(1).getAsJsonObject();
        assertThat(pure.getAsJsonArray("rules").get(1)).isEqualTo(JsonParser.parseString("""
                {"name": "lambda", "conditions": [], "needs": {"x": "A"},
                 "premises": [{"term": "t", "type": "B", "given": {"x": "A"}, "demanded": {}}],
                 "conclusion": {"term": "\\\\x. t", "type": "A -> B", "given": {}, "demanded": {}}}"""));
        assertThat(pure.get("absent").toString()).contains("there is no equation `term (t, u) ~> …`");
    }

    private static JsonObject json(String one, String other) {
        return JsonParser.parseString(
                        Call.chiral("rules", "--format", "json", one, other).out())
                .getAsJsonObject();
    }

    @Test
    void aTitleAndAReasonStayText(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("odd.emb"), """
                embedding odd "<b>50% & $"
                extends cbv
                term print t unsupported because "<i>#1 & `}`"
                """);
        assertThat(Call.in(folder, "rules", "--format", "html", "odd.emb").out())
                .contains("&lt;b&gt;50% &amp; $", "&lt;i&gt;#1 &amp; <code>}</code>");
        assertThat(Call.in(folder, "rules", "--format", "latex", "odd.emb").out())
                .contains("50{\\%}\\;{\\&}\\;{\\$}", "{\\#}1", "$\\}$")
                .contains("\\infer{3}[{\\footnotesize$[t : B']$}]{\\inputs{A \\to B} \\ni \\lambda x.\\;t}")
                .isASCII();
    }

    @Test
    void anEquationHasItsRuleThoughAnotherHasAFault() {
        EmbeddingFile file = EmbeddingFile.read(new Source("a.emb", Language.EMB, """
                        embedding a
                        extends cbv
                        type Int ~> Int
                        term inl t ~> inr t
                        term print u ~> u
                        """), NeighbouringFiles.NONE);
        assertThat(file.lines().stream().map(line -> RulesText.of(file, line)))
                .isEqualTo(List.of(Optional.empty(), Optional.empty(), Optional.of("C ∋ t\n───────────\nC ∋ print t")));
    }
}
