package org.chiral.report.internal.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.chiral.embedding.internal.Section;
import org.chiral.internal.rules.DerivedRules;
import org.chiral.internal.rules.TypingRule;
import org.chiral.report.internal.markup.PlainText;
import org.chiral.report.internal.markup.Prose;
import org.chiral.surface.internal.Form;
import org.jspecify.annotations.Nullable;

/**
 * The rules of one section: a column for each embedding, and a row for each form that one of them has.
 *
 * @param summary which rules differ; absent for one column
 * @param notes how to read the rules
 */
public record RuleTable(
        PlainText title, List<PlainText> columns, List<RuleRow> rows, Optional<Prose> summary, List<Prose> notes) {
    /** The rules for one form. */
    public record RuleRow(PlainText name, boolean differs, List<Cell> cells) {}

    /** A rule, or else why there is none. */
    public record Cell(Optional<ProofTree> rule, Prose absence) {}

    /** The embeddings, of which there is at least one, are in the same section. */
    public static RuleTable of(List<DerivedRules> embeddings) {
        Section section = embeddings.get(0).section();
        List<RuleRow> rows = new ArrayList<>();
        for (Form form : Form.values()) {
            if (embeddings.stream()
                    .anyMatch(rules ->
                            rules.rules().containsKey(form) || rules.absent().containsKey(form))) {
                rows.add(row(TypingRule.name(form), embeddings, rules -> cell(rules, form)));
            }
            if (form == Form.VARIABLE && embeddings.stream().anyMatch(RuleTable::hasLookup)) {
                rows.add(row(TypingRule.LOOKUP, embeddings, rules -> cell(rules, rules.lookup(), null)));
            }
        }
        return new RuleTable(
                new PlainText("Typing rules for " + section.title().replace("`", "")),
                embeddings.stream()
                        .map(rules -> new PlainText(
                                rules.name() + (rules.title().equals(rules.name()) ? "" : ", " + rules.title())))
                        .toList(),
                rows,
                embeddings.size() == 1 ? Optional.empty() : Optional.of(new Prose(summary(rows))),
                RuleLegend.of(embeddings));
    }

    private static boolean hasLookup(DerivedRules rules) {
        TypingRule variable = rules.rules().get(Form.VARIABLE);
        return variable != null && !variable.equals(rules.lookup());
    }

    private static RuleRow row(String name, List<DerivedRules> embeddings, Function<DerivedRules, Cell> cell) {
        List<Cell> cells = embeddings.stream().map(cell).toList();
        return new RuleRow(
                new PlainText(name), cells.stream().map(Cell::rule).distinct().count() > 1, cells);
    }

    private static Cell cell(DerivedRules rules, Form form) {
        return cell(rules, rules.rules().get(form), rules.absent().get(form));
    }

    private static Cell cell(DerivedRules rules, @Nullable TypingRule rule, @Nullable String reason) {
        RuleNotation notation = new RuleNotation(rules.section().language(), rules.polarity());
        return new Cell(
                Optional.ofNullable(rule).map(notation::tree),
                new Prose(reason == null ? "no rule" : "no rule: " + reason));
    }

    private static String summary(List<RuleRow> rows) {
        List<String> differing = rows.stream()
                .filter(RuleRow::differs)
                .map(row -> row.name().value())
                .toList();
        if (differing.isEmpty() || differing.size() == rows.size()) {
            return "All " + rows.size() + " rules " + (differing.isEmpty() ? "are the same." : "differ.");
        }
        return differing.size() + " of " + rows.size() + " rules " + (differing.size() == 1 ? "differs" : "differ")
                + differing.stream().collect(Collectors.joining(", ", ": ", "."));
    }
}
