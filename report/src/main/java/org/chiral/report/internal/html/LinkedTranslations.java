package org.chiral.report.internal.html;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.chiral.Language;
import org.chiral.Range;
import org.chiral.Result;
import org.chiral.Site;
import org.chiral.Verdict;
import org.chiral.core.internal.print.CorePrinter;
import org.chiral.core.internal.print.Notation;
import org.chiral.core.internal.print.Printed;
import org.chiral.embedding.Embedding;
import org.chiral.embedding.Place;
import org.chiral.internal.Finding;
import org.chiral.internal.driver.Analysis;
import org.chiral.internal.driver.Pass;
import org.chiral.internal.judge.Entry;
import org.chiral.internal.judge.Outcome;
import org.chiral.internal.verdict.Verdicts;
import org.chiral.report.internal.compare.DisciplineAnswer;
import org.chiral.report.internal.compare.English;
import org.chiral.report.internal.compare.ItemComparison;
import org.chiral.report.internal.html.LinkedText.Linked;
import org.chiral.report.internal.html.LinkedText.Stretch;
import org.chiral.report.internal.markup.PlainText;
import org.chiral.surface.Item;
import org.chiral.surface.Span;
import org.chiral.surface.Term;

/** What the handout shows: the verdicts, and each item with its sites and translations, linked to its terms. */
public final class LinkedTranslations {
    private static final int WIDTH = 70;
    private static final int LONGEST = 20_000;
    private static final int MOST_SITES = 50;

    record Row(int index, PlainText name, List<Cell> verdicts, List<PlainText> types) {}

    record Cell(PlainText text, PlainText style) {}

    /** An item that has no result has no columns, and only its source. */
    record Section(
            int index, PlainText name, int line, List<Linked> source, Optional<PlainText> gist, List<Column> columns) {}

    /** @param remarks the faults and the sites, which are numbered in the source in this order */
    record Column(
            PlainText title, Cell verdict, List<Linked> source, List<Linked> remarks, int omitted, List<Linked> core) {}

    private record Remark(Span span, String text, Verdict verdict) {
        Linked linked() {
            return new Linked(text, span, verdict.id());
        }
    }

    private final Analysis analysis;
    private final List<String> names;
    private final Predicate<String> wanted;

    /** The items are chosen by name. */
    public LinkedTranslations(Analysis analysis, Predicate<String> wanted) {
        this.analysis = analysis;
        this.names = analysis.names();
        this.wanted = wanted;
    }

    PlainText title() {
        return new PlainText(analysis.document().source().name());
    }

    List<PlainText> disciplines() {
        return analysis.passes().stream()
                .map(pass -> new PlainText(pass.discipline().title()))
                .toList();
    }

    List<Linked> findings() {
        return analysis.findings().stream()
                .map(finding -> {
                    Range range = analysis.document().range(finding.span());
                    String place = range.line() + ":" + range.column() + " ";
                    return new Remark(finding.span(), place + text(finding), Verdict.ILL_TYPED).linked();
                })
                .toList();
    }

    List<Row> rows() {
        return indices()
                .mapToObj(index -> comparison(index).map(item -> row(index, item)))
                .flatMap(Optional::stream)
                .toList();
    }

    /** Each is made when it is asked for, since the page is far longer than its file. */
    Iterable<Section> sections() {
        return () -> indices().mapToObj(this::section).iterator();
    }

    private IntStream indices() {
        return IntStream.range(0, names.size()).filter(index -> wanted.test(names.get(index)));
    }

    private Optional<ItemComparison> comparison(int index) {
        List<DisciplineAnswer> answers = new ArrayList<>();
        for (Pass pass : analysis.passes()) {
            Outcome outcome = pass.entries().get(index).outcome();
            if (outcome != null) {
                answers.add(answer(index, pass, outcome));
            }
        }
        return answers.isEmpty() ? Optional.empty() : Optional.of(new ItemComparison(answers));
    }

    private DisciplineAnswer answer(int index, Pass pass, Outcome outcome) {
        return new DisciplineAnswer(pass.discipline(), analysis.result(names.get(index), pass.discipline(), outcome));
    }

    private static Row row(int index, ItemComparison item) {
        List<ItemComparison.Typing> typings = item.typings();
        List<String> types = typings.isEmpty()
                ? List.of(item.answers().get(0).typing())
                : typings.stream()
                        .map(typing -> (typings.size() == 1 ? "" : English.titles(typing.disciplines()) + ": ")
                                + typing.text())
                        .toList();
        return new Row(
                index,
                new PlainText(item.item()),
                item.answers().stream().map(LinkedTranslations::cell).toList(),
                types.stream().map(PlainText::new).toList());
    }

    private static Cell cell(DisciplineAnswer answer) {
        return new Cell(
                new PlainText(answer.sign() + " " + answer.verdict()),
                new PlainText(answer.result().verdict().id()));
    }

    private Section section(int index) {
        Item item = analysis.document().items().get(index);
        List<Column> columns = new ArrayList<>();
        for (Pass pass : analysis.passes()) {
            Entry entry = pass.entries().get(index);
            Outcome outcome = entry.outcome();
            if (outcome != null && pass.discipline() instanceof Embedding) {
                columns.add(column(item, answer(index, pass, outcome), outcome, core(pass, entry)));
            }
        }
        return new Section(
                index,
                new PlainText(names.get(index)),
                analysis.document().range(item.span()).line(),
                columns.isEmpty() ? source(item, List.of()) : List.of(),
                comparison(index).filter(ItemComparison::differs).map(all -> new PlainText(all.gist())),
                columns);
    }

    private Column column(Item item, DisciplineAnswer answer, Outcome outcome, List<Linked> core) {
        List<Remark> remarks = new ArrayList<>();
        for (Finding finding : outcome.findings()) {
            remarks.add(new Remark(finding.span(), text(finding), Verdicts.of(finding.code())));
        }
        Result result = answer.result();
        int typed = 0;
        for (int i = 0; i < outcome.sites().size(); i++) {
            if (outcome.sites().get(i).known() != null && typed++ < MOST_SITES) {
                Site site = result.sites().get(i);
                String type = site.type().orElseThrow().written();
                remarks.add(new Remark(
                        outcome.sites().get(i).span(), type + ", " + DisciplineAnswer.provenance(site), Verdict.OK));
            }
        }
        remarks.sort(Comparator.<Remark>comparingInt(remark -> remark.span.start())
                .thenComparingInt(remark -> -remark.span.end()));
        return new Column(
                new PlainText(answer.discipline().title()),
                cell(answer),
                source(item, remarks),
                remarks.stream().map(Remark::linked).toList(),
                Math.max(0, typed - MOST_SITES),
                core);
    }

    private static String text(Finding finding) {
        return finding.message() + (finding.label().isEmpty() ? "" : " (" + finding.label() + ")");
    }

    private List<Linked> source(Item item, List<Remark> remarks) {
        LinkedText text = new LinkedText(
                analysis.document().source().language(), item.span().text());
        for (int i = 0; i < remarks.size(); i++) {
            Remark remark = remarks.get(i);
            if (item.span().contains(remark.span)) {
                text.bracket(stretch(remark.span, item), remark.verdict.id(), String.valueOf(i + 1));
            }
        }
        List<Stretch> stretches = new ArrayList<>();
        if (item instanceof Item.WithBody with) {
            addTerms(with.body(), item, stretches);
        }
        return text.cut(stretches);
    }

    private static void addTerms(Term term, Item item, List<Stretch> stretches) {
        stretches.add(stretch(term.span(), item));
        term.subterms().forEach(part -> addTerms(part, item, stretches));
    }

    private static Stretch stretch(Span span, Item item) {
        return new Stretch(
                span.start() - item.span().start(), span.end() - item.span().start(), span);
    }

    private static List<Linked> core(Pass pass, Entry entry) {
        Printed core = new CorePrinter(Notation.PAPER)
                .node(pass.translate(entry).judgement().subject(), WIDTH, LONGEST);
        List<Stretch> stretches = new ArrayList<>();
        for (Printed.Stretch stretch : core.stretches()) {
            if (stretch.node().origin() instanceof Place place) {
                stretches.add(new Stretch(stretch.start(), stretch.end(), place.span()));
            }
        }
        return new LinkedText(Language.SYSL, core.text()).cut(stretches);
    }
}
