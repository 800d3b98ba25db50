package org.chiral.playground.internal.answers;

import java.util.List;
import org.chiral.Discipline;
import org.chiral.Range;
import org.chiral.Report;
import org.chiral.ide.internal.api.Extent;
import org.chiral.internal.read.Lines;
import org.chiral.report.internal.compare.DisciplineAnswer;
import org.chiral.report.internal.compare.ItemComparison;

/** The rows of the table that {@code chiral compare} prints. */
final class VerdictJson {
    private VerdictJson() {}

    static List<JsonFields> rows(Report report) {
        Lines lines = new Lines(report.source().text());
        return ItemComparison.of(report).stream().map(item -> row(item, lines)).toList();
    }

    private static JsonFields row(ItemComparison item, Lines lines) {
        Range range = item.range();
        return JsonFields.at(new Extent(
                        lines.offset(range.line(), range.column()), lines.offset(range.endLine(), range.endColumn())))
                .with("item", item.item())
                .with("difference", item.differs() ? item.sentence() : "")
                .with("cells", item.answers(), VerdictJson::cell)
                .with(
                        "types",
                        typings(item),
                        typing -> new JsonFields()
                                .with("type", typing.text())
                                .withTexts(
                                        "disciplines",
                                        typing.disciplines().stream()
                                                .map(Discipline::title)
                                                .toList()));
    }

    /** Those at which the item is accepted; failing that, its declared type. */
    private static List<ItemComparison.Typing> typings(ItemComparison item) {
        List<ItemComparison.Typing> typings = item.typings().isEmpty()
                ? List.of(new ItemComparison.Typing(item.answers().get(0).typing(), true, List.of()))
                : item.typings();
        return typings.stream().filter(typing -> !typing.text().isEmpty()).toList();
    }

    private static JsonFields cell(DisciplineAnswer answer) {
        return new JsonFields()
                .with("discipline", answer.discipline().title())
                .with("verdict", answer.result().verdict().id())
                .with("faults", answer.grounds().size());
    }
}
