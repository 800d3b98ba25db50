package org.chiral.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.chiral.embedding.internal.Section;
import org.chiral.internal.driver.Disciplines;
import org.chiral.internal.equations.EmbeddingFile;
import org.chiral.internal.rules.DerivedRules;
import org.chiral.report.internal.derivation.DerivationStep.Piece;
import org.chiral.report.internal.rules.ProofTree;
import org.chiral.report.internal.rules.RuleTable;
import org.junit.jupiter.api.Test;

/** The manual's tables of equations and of rules are those of {@code cbv.emb} and {@code cbn.emb}. */
class EmbeddingTablesTest {
    private static final Path PAGE = Call.ROOT.resolve("docs/embeddings.md");
    private static final Pattern TABLE =
            Pattern.compile("(?m)^\\| (equation|rule) \\| by value \\| by name \\|\n(\\|.*\n)*");

    @Test
    void theTablesAreGeneratedFromTheFiles() throws IOException {
        String page = Files.readString(PAGE);
        assertThat(TABLE.matcher(page).results())
                .extracting(table -> table.group(1))
                .containsExactly("rule", "equation");
        Golden.assertMatches(
                PAGE,
                TABLE.matcher(page)
                        .replaceAll(table -> Matcher.quoteReplacement(
                                table(table.group(1), table.group(1).equals("rule") ? rules() : equations()))));
    }

    private static String table(String heading, Map<String, String[]> rows) {
        StringBuilder table = new StringBuilder("| " + heading + " | by value | by name |\n|---|---|---|\n");
        rows.forEach((name, cells) -> table.append("| " + name + " | " + String.join(" | ", cells) + " |\n"));
        return table.toString();
    }

    private static Map<String, String[]> equations() {
        Map<String, String[]> rows = new LinkedHashMap<>();
        for (int column = 0; column < 2; column++) {
            for (EmbeddingFile.Line line :
                    EmbeddingFile.builtIn(EmbeddingFile.BUILT_IN.get(column)).lines()) {
                if (!line.equation().sections().isEmpty()) {
                    continue;
                }
                String right = line.span()
                        .text()
                        .replaceAll("\\s+", " ")
                        .replaceFirst(" because \"[^\"]*\"", "")
                        .replaceFirst("^.*?~> ", "");
                rows.computeIfAbsent(code(line.label()), unused -> new String[] {"", ""})[column] = code(right);
            }
        }
        return rows;
    }

    private static Map<String, String[]> rules() {
        List<DerivedRules> both = Disciplines.BUILT_IN.embeddings().stream()
                .map(embedding -> DerivedRules.of(embedding, Section.LAM).orElseThrow())
                .toList();
        Map<String, String[]> rows = new LinkedHashMap<>();
        for (RuleTable.RuleRow row : RuleTable.of(both).rows()) {
            rows.put(
                    row.name().value(),
                    row.cells().stream()
                            .map(cell -> rule(cell.rule().orElseThrow()))
                            .toArray(String[]::new));
        }
        return rows;
    }

    private static String rule(ProofTree rule) {
        return judgement(rule)
                + (rule.premises().isEmpty()
                        ? ""
                        : rule.premises().stream()
                                .map(EmbeddingTablesTest::judgement)
                                .collect(Collectors.joining(", ", " if ", "")))
                + rule.side().map(side -> " " + code(side.value())).orElse("");
    }

    private static String judgement(ProofTree tree) {
        return code(tree.judgement().stream().map(Piece::text).collect(Collectors.joining()));
    }

    private static String code(String text) {
        return "`" + text.replace("|", "\\|") + "`";
    }
}
